package org.tailrace.mobilemoney.mpesa;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.tailrace.mobilemoney.Arrivals;
import org.tailrace.mobilemoney.Evidence;
import org.tailrace.mobilemoney.Reported;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Refusal;

/** Answers M-Pesa. The secret in the address stands for a login, and a wrong one learns nothing and takes no lock. */
@Singleton
class Callbacks {
    /** No username has a space. */
    private static final Actor MPESA = Actor.withEveryRole("M-Pesa callback");

    private static final int LONGEST_CALL = 16_384;

    /** Daraja's reply, in its own spelling. */
    record C2bAnswer(
            @JsonProperty("ResultCode") String resultCode,
            @JsonProperty("ResultDesc") String resultDesc) {
        static final C2bAnswer ACCEPTED = new C2bAnswer("0", "Accepted");

        static C2bAnswer rejected(String code) {
            return new C2bAnswer(code, "Rejected");
        }
    }

    private final CallbackAddresses addresses;
    private final Arrivals arrivals;
    private final SchemeDirectory schemes;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Caller caller;

    Callbacks(
            CallbackAddresses addresses,
            Arrivals arrivals,
            SchemeDirectory schemes,
            Transactions transactions,
            AuditTrail audit,
            Caller caller) {
        this.addresses = addresses;
        this.arrivals = arrivals;
        this.schemes = schemes;
        this.transactions = transactions;
        this.audit = audit;
        this.caller = caller;
    }

    /** Only reads, so it answers within M-Pesa's eight seconds even while a bill run holds the scheme's turn. */
    C2bAnswer validate(String secret, InputStream body) {
        CallbackAddresses.CallbackAddress address = admit(secret);
        C2bCall call;
        try {
            call = read(body);
        } catch (Refusal malformed) {
            boolean isAmount = malformed.faults().stream().anyMatch(fault -> "TransAmount".equals(fault.field()));
            return C2bAnswer.rejected(isAmount ? "C2B00013" : "C2B00016");
        }
        if (!call.shortCode().equals(address.shortCode())) {
            return C2bAnswer.rejected("C2B00015");
        }
        return switch (arrivals.prospect(
                call.payment().paidFor(), call.payment().amount())) {
            case WELCOME -> C2bAnswer.ACCEPTED;
            case NO_SUCH_ACCOUNT -> C2bAnswer.rejected("C2B00012");
            case BUYS_NO_TOKEN -> C2bAnswer.rejected("C2B00013");
        };
    }

    /** The money has moved, so it is stored whether or not its owner is known. */
    C2bAnswer confirm(String secret, InputStream body) {
        CallbackAddresses.CallbackAddress address = admit(secret);
        C2bCall call = read(body);
        if (!call.shortCode().equals(address.shortCode())) {
            throw Refusal.invalid("mobilemoney.mpesa.otherShortCode").at("BusinessShortCode");
        }
        Reported payment = call.payment();
        return transactions.write(caller.scheme(), () -> {
            Arrivals.Arrival arrival =
                    arrivals.take(List.of(payment), Evidence.CALLBACK).get(0);
            if (arrival.novelty() == Arrivals.Novelty.CONTRADICTED) {
                throw Refusal.conflict(
                        "mobilemoney.contradicted",
                        payment.reference(),
                        arrival.transaction().amount());
            } else if (arrival.novelty() != Arrivals.Novelty.REPEATED) {
                addresses.used(address.number());
                audit.record("mobile-money", "mobilemoney.audit.callback", payment.reference(), payment.amount());
            }
            return C2bAnswer.ACCEPTED;
        });
    }

    private CallbackAddresses.CallbackAddress admit(String secret) {
        return CallbackAddresses.schemeCodeIn(secret)
                .flatMap(schemes::find)
                .flatMap(scheme -> {
                    Optional<CallbackAddresses.CallbackAddress> address =
                            transactions.read(scheme, () -> addresses.withSecret(secret));
                    if (address.isPresent()) {
                        caller.identify(MPESA);
                        caller.enter(scheme);
                    }
                    return address;
                })
                .orElseThrow(() -> Refusal.notFound("platform.http.notFound"));
    }

    private C2bCall read(InputStream body) {
        try {
            return C2bCall.read(body.readNBytes(LONGEST_CALL), caller.rounding());
        } catch (IOException cutShort) {
            throw Refusal.of(Refusal.Kind.MALFORMED, "platform.http.unreadable");
        }
    }
}
