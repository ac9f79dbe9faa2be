package org.tailrace.mobilemoney.statement;

import static org.tailrace.platform.tabular.FileColumn.Type.DATE_TIME;
import static org.tailrace.platform.tabular.FileColumn.Type.IDENTIFIER;
import static org.tailrace.platform.tabular.FileColumn.Type.TEXT;

import java.util.List;
import org.tailrace.platform.tabular.FileColumn;

/** What is looked for in a provider's statement. M-Pesa's headings come first; any other can be mapped by hand. */
final class StatementColumns {
    static final FileColumn RECEIPT = FileColumn.of(
                    "receipt",
                    "mobilemoney.reference",
                    IDENTIFIER,
                    "receipt no, transaction id, trans id, transid, txn id, financial transaction id, transaction no, "
                            + "transaction code, transaction reference, transfer id, id")
            .expected();
    static final FileColumn TIME = FileColumn.of(
            "time",
            "platform.when",
            DATE_TIME,
            "completion time, transaction time, transaction date, date and time, date time, date, timestamp, initiation time");
    static final FileColumn PAID_IN = FileColumn.of(
            "paid_in", "mobilemoney.column.in", FileColumn.Type.AMOUNT, "money in, credit, credit amount, received");
    static final FileColumn WITHDRAWN = FileColumn.of(
            "withdrawn",
            "mobilemoney.column.out",
            FileColumn.Type.AMOUNT,
            "paid out, money out, withdrawal, debit, debit amount");
    static final FileColumn AMOUNT = FileColumn.of(
                    "amount", "mobilemoney.column.amount", FileColumn.Type.AMOUNT, "transaction amount, trans amount")
            .expected(PAID_IN, WITHDRAWN);
    static final FileColumn FEE = FileColumn.of(
            "fee", "mobilemoney.column.fee", FileColumn.Type.AMOUNT, "fees, charge, charges, service charge");
    static final FileColumn BALANCE = FileColumn.of(
            "balance",
            "mobilemoney.column.balance",
            FileColumn.Type.AMOUNT,
            "balance after, running balance, post balance");

    /** Plain text, since nothing that a payer types may stop the file. */
    static final FileColumn ACCOUNT = FileColumn.of(
            "account",
            "mobilemoney.paidFor",
            TEXT,
            "a/c no, account no, bill ref number, billrefnumber, account reference, bill reference, reference, meter, message, note");

    static final FileColumn PAYER = FileColumn.of(
            "payer",
            "mobilemoney.payer",
            TEXT,
            "other party info, sender, from, msisdn, phone, phone number, sender name, from name");
    static final FileColumn DETAILS =
            FileColumn.of("details", "mobilemoney.details", TEXT, "description, narration, narrative");
    static final FileColumn TYPE = FileColumn.of("type", "mobilemoney.kind", TEXT, "reason type, transaction type");
    static final FileColumn STATUS =
            FileColumn.of("status", "mobilemoney.column.status", TEXT, "transaction status, state");
    static final FileColumn LINKED = FileColumn.of(
            "linked",
            "mobilemoney.column.linked",
            IDENTIFIER,
            "linked transaction id, original transaction id, original receipt");

    static final List<FileColumn> ALL = List.of(
            RECEIPT, TIME, PAID_IN, WITHDRAWN, AMOUNT, FEE, BALANCE, ACCOUNT, PAYER, DETAILS, TYPE, STATUS, LINKED);

    private StatementColumns() {}
}
