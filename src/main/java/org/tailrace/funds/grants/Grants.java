package org.tailrace.funds.grants;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundBook;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.NewMovement;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;

/** Money given to the scheme. It adds to own funds, not to income, so that it never flatters a year's result. */
@ApplicationScoped
public class Grants {
    private final FundBook book;
    private final FundAccounts accounts;
    private final Requests requests;
    private final Caller caller;

    Grants(FundBook book, FundAccounts accounts, Requests requests, Caller caller) {
        this.book = book;
        this.accounts = accounts;
        this.requests = requests;
        this.caller = caller;
    }

    @Writes(ACCOUNTANT)
    public Recorded<FundMovement> receive(@Valid NewGrant grant) {
        return requests.once(
                grant.id(),
                grant,
                FundMovement.class,
                () -> book.post(NewMovement.of(
                                FundEvent.GRANT,
                                accounts.postingDate(grant.date()),
                                caller.scheme().money("amount", grant.amount()),
                                accounts.require(grant.account()),
                                StandardAccount.GRANTS.code())
                        .described(grant.donor(), grant.purpose())));
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<FundMovement> all() {
        return book.of(FundEvent.GRANT);
    }
}
