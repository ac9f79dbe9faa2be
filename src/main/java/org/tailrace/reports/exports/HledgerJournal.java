package org.tailrace.reports.exports;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tailrace.calc.money.Rounding;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.JournalEntry;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Scheme;

/** Writes entries as an hledger journal that passes its strict checks. What users typed is only ever a name. */
final class HledgerJournal {
    private static final String RECEIVABLE = "assets:receivable";
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}\\s\\uFEFF]+");
    private static final Pattern ACCOUNT_SYNTAX = Pattern.compile("[:;()\\[\\]]");

    private final PrintWriter out;
    private final String currency;
    private final Rounding rounding;
    private final Map<String, String> accounts = new LinkedHashMap<>();
    private final Map<Long, String> debtors = new LinkedHashMap<>();

    HledgerJournal(PrintWriter out, Scheme scheme, List<LedgerAccount> chart, List<Customer> customers) {
        this.out = out;
        currency = scheme.currency();
        rounding = scheme.rounding();
        chart.forEach(account -> accounts.put(account.code(), name(account)));
        Set<String> taken = new HashSet<>();
        for (Customer customer : customers) {
            String name = accountPart(customer.account());
            // Two account numbers may differ only in what had to be taken out.
            while (name.isEmpty() || !taken.add(name)) {
                name += "#" + customer.id();
            }
            debtors.put(customer.id(), RECEIVABLE + ":" + name);
        }
    }

    void declare() {
        // The point is there even with no decimals: it tells hledger that 1.000 is never a thousand.
        out.print("commodity 1000." + "0".repeat(rounding.decimals()) + " " + currency + "\n\n");
        accounts.forEach((code, name) -> out.print("account " + name + "  ; code:" + code + "\n"));
        debtors.values().forEach(name -> out.print("account " + name + "\n"));
    }

    void write(JournalEntry entry) {
        Voucher voucher = entry.content().voucher();
        StringBuilder text = new StringBuilder("\n")
                .append(entry.content().date())
                .append(" * (")
                .append(entry.number())
                .append(") ")
                .append(description(voucher.kind() + " " + voucher.reference()))
                .append(" | ")
                .append(description(voucher.memo()));
        if (entry.content().corrects() != null) {
            text.append("  ; corrects:").append(entry.content().corrects());
        }
        for (Posting posting : entry.content().postings()) {
            String account = requireNonNull(accounts.get(posting.account()));
            text.append("\n    ")
                    .append(
                            account.equals(RECEIVABLE)
                                    ? debtors.getOrDefault(posting.customerId(), RECEIVABLE)
                                    : account)
                    .append("  ")
                    .append(rounding.money(posting.amount()).toPlainString())
                    .append(' ')
                    .append(currency);
        }
        out.print(text.append('\n'));
    }

    private static String name(LedgerAccount account) {
        if (account.under() == StandardAccount.RECEIVABLE) {
            return RECEIVABLE;
        }
        String top = switch (account.type()) {
            case ASSET -> "assets";
            case LIABILITY -> "liabilities";
            case EQUITY -> "equity";
            case INCOME -> "income";
            case EXPENSE -> "expenses";
        };
        // The code comes first, so no name can be another's, or pass for a receivable.
        return top + ":" + accountPart(account.code() + " " + account.name());
    }

    /** Two spaces would end an account's name, a colon would nest it, and brackets would make its posting virtual. */
    private static String accountPart(String typed) {
        return oneLine(ACCOUNT_SYNTAX.matcher(typed).replaceAll(" "));
    }

    /** A semicolon would start a comment with tags, and a bar would end the payee. */
    private static String description(String typed) {
        return oneLine(typed.replace(';', ',').replace('|', '/'));
    }

    private static String oneLine(String typed) {
        return BLANKS.matcher(typed).replaceAll(" ").strip();
    }
}
