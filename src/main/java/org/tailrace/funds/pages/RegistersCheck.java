package org.tailrace.funds.pages;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.funds.assets.FixedAssets;
import org.tailrace.funds.loans.Loan;
import org.tailrace.funds.loans.Loans;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;

/** The loan and asset registers against their ledger accounts, to which nothing else posts. */
@Singleton
class RegistersCheck implements BooksCheck {
    private final Loans loans;
    private final FixedAssets assets;
    private final Balances balances;
    private final Caller caller;

    RegistersCheck(Loans loans, FixedAssets assets, Balances balances, Caller caller) {
        this.loans = loans;
        this.assets = assets;
        this.balances = balances;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 51;
    }

    @Override
    public List<BooksComparison> run() {
        return List.of(
                compare(
                        "funds.check.loans",
                        loans.all().stream().map(Loan::owed),
                        balances.of(StandardAccount.LOANS.code()).negate()),
                compare(
                        "funds.check.assets",
                        assets.all().stream().map(FixedAsset::bookValue),
                        balances.of(StandardAccount.FIXED_ASSETS.code())
                                .add(balances.of(StandardAccount.DEPRECIATION_TO_DATE.code()))));
    }

    private BooksComparison compare(String title, Stream<BigDecimal> register, BigDecimal ledger) {
        return BooksComparison.of(
                Text.of(title),
                BooksComparison.Figure.of(
                        "funds.check.register",
                        register.reduce(caller.rounding().zero(), BigDecimal::add)),
                BooksComparison.Figure.of("checks.inJournal", ledger),
                Optional.empty());
    }
}
