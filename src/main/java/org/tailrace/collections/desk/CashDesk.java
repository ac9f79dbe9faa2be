package org.tailrace.collections.desk;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Debt;
import org.tailrace.ledger.Receivables;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.listing.Listings;

/** Finds who is paying, and what they owe. */
@ApplicationScoped
public class CashDesk {
    static final int MOST_FOUND = 20;
    private static final int LEAST_PHONE_DIGITS = 4;

    /** A customer at the desk, with their unpaid debts oldest first. */
    public record Visit(
            Payer payer, List<Debt> debts, @Nullable Receipt lastReceipt) {
        /** Whether an amount looks like a zero too many: ten times both what is owed and what was last paid. */
        boolean findsTooMuch(BigDecimal amount) {
            BigDecimal usual =
                    lastReceipt == null ? payer.toPay() : payer.toPay().max(lastReceipt.amount());
            return usual.signum() > 0 && amount.compareTo(usual.multiply(BigDecimal.TEN)) >= 0;
        }
    }

    private final Customers customers;
    private final Meters meters;
    private final Receivables receivables;
    private final Receipts receipts;
    private final Caller caller;

    CashDesk(Customers customers, Meters meters, Receivables receivables, Receipts receipts, Caller caller) {
        this.customers = customers;
        this.meters = meters;
        this.receivables = receivables;
        this.receipts = receipts;
        this.caller = caller;
    }

    /** By any part of a name, account, meter or phone number. A whole account or meter number finds only its own. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<Payer> search(String typed) {
        String wanted = plain(typed.strip());
        if (wanted.isEmpty()) {
            return List.of();
        }
        Map<Long, String> serials =
                meters.inPlace().stream().collect(Collectors.toMap(Fitting::customerId, Fitting::serial));
        List<Customer> all = customers.all();
        List<Customer> found = all.stream()
                .filter(customer -> plain(customer.account()).equals(wanted)
                        || plain(serials.getOrDefault(customer.id(), "")).equals(wanted))
                .toList();
        if (found.isEmpty()) {
            List<String> words = List.of(wanted.split("\\s+", -1));
            // The first zero of a phone number is dropped when its country code is written.
            String digits = wanted.matches("[\\d\\s+().-]+")
                    ? wanted.replaceAll("\\D", "").replaceFirst("^0+", "")
                    : "";
            found = all.stream()
                    .filter(customer -> hasPhone(customer, digits)
                            || words.stream()
                                    .allMatch(plain(String.join(
                                            " ",
                                            customer.name(),
                                            customer.account(),
                                            serials.getOrDefault(customer.id(), "")))::contains))
                    .limit(MOST_FOUND)
                    .toList();
        }
        return found.stream()
                .map(customer -> payer(customer, serials.get(customer.id())))
                .toList();
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public Visit visit(String account) {
        Customer customer = customers.get(account);
        return new Visit(
                payer(
                        customer,
                        meters.inPlace(customer.id()).map(Fitting::serial).orElse(null)),
                receivables.unpaid(customer.id(), customer.id()),
                receipts.latest(customer, 1).stream()
                        .filter(receipt -> !receipt.reversed())
                        .map(ReceiptRecord::printed)
                        .findFirst()
                        .orElse(null));
    }

    private Payer payer(Customer customer, @Nullable String meter) {
        BigDecimal balance = receivables.standing(customer.id()).balance();
        return new Payer(
                customer.account(),
                customer.name(),
                customer.route(),
                customer.phone(),
                meter,
                customer.status(),
                balance,
                caller.rounding().cash(balance));
    }

    private static boolean hasPhone(Customer customer, String digits) {
        return digits.length() >= LEAST_PHONE_DIGITS
                && customer.phone() != null
                && plain(customer.phone()).replaceAll("\\D", "").contains(digits);
    }

    /** Without case or accents, and with any script's digits as 0 to 9. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        Listings.folded(text)
                .codePoints()
                .forEach(character -> plain.appendCodePoint(
                        Character.isDigit(character) ? '0' + Character.digit(character, 10) : character));
        return plain.toString();
    }
}
