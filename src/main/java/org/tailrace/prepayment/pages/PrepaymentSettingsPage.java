package org.tailrace.prepayment.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.prepayment.MeterModel;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.PrepaymentSettings;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.keys.LicensedTables;
import org.tailrace.prepayment.keys.MasterKeys;

@Page
@Path(Page.SCHEME)
class PrepaymentSettingsPage {
    @CheckedTemplate(basePath = "prepayment")
    record VendingSettings(
            VendingRules rules, @Nullable MeterModel chosen, boolean hasTables, MasterKeys.@Nullable KeyFile master)
            implements TemplateInstance {}

    /** An unticked box posts nothing. */
    record Typed(BigDecimal arrearsPercent, boolean chargeMissedMonths) {}

    private final PrepaymentOptions options;
    private final LicensedTables tables;
    private final MasterKeys masterKeys;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    PrepaymentSettingsPage(
            PrepaymentOptions options,
            LicensedTables tables,
            MasterKeys masterKeys,
            Caller caller,
            Pages pages,
            Form form) {
        this.options = options;
        this.tables = tables;
        this.masterKeys = masterKeys;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("prepayment/settings")
    public TemplateInstance show() {
        VendingRules rules = options.get();
        MeterModel chosen = rules.model(pages.query("model"))
                .or(() -> rules.models().stream()
                        .filter(model -> model.unitsPerKwh() == null)
                        .findFirst())
                .orElse(null);
        return new VendingSettings(
                rules, chosen, tables.state().loaded(), caller.actor().admin() ? masterKeys.describe() : null);
    }

    @POST
    @Path("prepayment/settings")
    public Response save() {
        String here = pages.url("prepayment", "settings");
        return form.submit(
                () -> {
                    switch (form.text("part")) {
                        case "master" -> {
                            MasterKeys.Rotation rotation = masterKeys.rotate();
                            return pages.done(here, "prepayment.master.rotated", rotation.unreadable());
                        }
                        case "tables" -> PrepaymentPage.withFile(form, tables::load);
                        case "model" -> options.putModel(form.as(MeterModel.class));
                        default -> {
                            Typed typed = form.as(Typed.class);
                            options.change(new PrepaymentSettings(typed.arrearsPercent(), typed.chargeMissedMonths()));
                        }
                    }
                    return pages.done(here, "prepayment.saved");
                },
                this::show);
    }
}
