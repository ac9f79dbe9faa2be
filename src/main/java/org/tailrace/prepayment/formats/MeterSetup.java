package org.tailrace.prepayment.formats;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.openpaygo.PaygoForm;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.MeterModel;
import org.tailrace.prepayment.VendingRules;

/** All that is known of a prepaid meter but its keys. It has the part that its protocol needs. */
public record MeterSetup(
        Protocol protocol, @Nullable Sts sts, @Nullable Paygo paygo) {
    public static final MeterSetup EXTERNAL = new MeterSetup(Protocol.EXTERNAL, null, null);

    /** @param sampleTables for EA07 in training and tests; no real meter takes such tokens */
    public record Sts(KeyDetails details, boolean hasVendingKey, boolean sampleTables) {}

    /** Where the units or the form are absent, they are the model's. */
    public record Paygo(
            @Nullable BigDecimal unitsPerKwh,
            @Nullable String model,
            int divider,
            @Nullable Boolean extended,
            boolean restricted) {
        public Optional<BigDecimal> units(VendingRules rules) {
            return Optional.ofNullable(unitsPerKwh)
                    .or(() -> ofModel(rules)
                            .map(MeterModel::unitsPerKwh)
                            .map(units -> units.multiply(BigDecimal.valueOf(divider))));
        }

        public PaygoForm form(VendingRules rules) {
            return new PaygoForm(
                    extended == null
                            ? ofModel(rules).filter(MeterModel::extended).isPresent()
                            : extended,
                    restricted);
        }

        private Optional<MeterModel> ofModel(VendingRules rules) {
            return Optional.ofNullable(model).flatMap(rules::model);
        }
    }

    public static MeterSetup of(Sts sts) {
        return new MeterSetup(Protocol.STS, sts, null);
    }

    public static MeterSetup of(Paygo paygo) {
        return new MeterSetup(Protocol.OPENPAYGO, null, paygo);
    }

    /** For the audit trail and the meter's page. */
    public Text inWords() {
        if (sts != null) {
            KeyDetails key = sts.details();
            return Text.of(
                    "prepayment.words.sts",
                    key.ea() == 7 ? "07" : "11",
                    key.sgcDigits(),
                    key.tiDigits(),
                    key.krn(),
                    key.keyType(),
                    key.ken(),
                    String.valueOf(key.baseYear()));
        } else if (paygo == null) {
            return Text.label(protocol);
        }
        return paygo.unitsPerKwh() == null
                ? Text.of("prepayment.words.model", paygo.model(), paygo.divider())
                : Text.of("prepayment.words.units", paygo.unitsPerKwh());
    }
}
