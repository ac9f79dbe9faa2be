package org.tailrace.tariffs;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.calc.rating.Prices;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;

/** Puts an approved tariff version in force. */
@Singleton
class TariffAdoption implements ApprovalHandler<TariffAdoption.Proposed> {
    static final String KIND = "tariff";

    record Proposed(String code, String name, LocalDate validFrom, Prices prices) {}

    private final Sql sql;
    private final Json json;
    private final AuditTrail audit;

    TariffAdoption(Sql sql, Json json, AuditTrail audit) {
        this.sql = sql;
        this.json = json;
        this.audit = audit;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<Proposed> contentType() {
        return Proposed.class;
    }

    @Override
    public void carryOut(Proposed tariff, Approval approval) {
        store(tariff, approval, null);
    }

    void store(Proposed tariff, Approval approval, @Nullable Long study) {
        // Two spellings of a new code may have waited side by side.
        String code = sql.first(
                        "select code from tariff_version where upper(code) = upper(?)",
                        row -> row.text("code"),
                        tariff.code())
                .orElse(tariff.code());
        sql.execute(
                "insert into tariff_version (id, code, name, valid_from, prices, approval_number, study_number) values (?, ?, ?, ?, ?, ?, ?)",
                sql.next("tariff_version", "id"),
                code,
                tariff.name(),
                tariff.validFrom(),
                json.write(tariff.prices()),
                approval.number(),
                study);
        audit.record("tariff:" + code, "tariffs.audit.adopted", code, tariff.validFrom());
    }
}
