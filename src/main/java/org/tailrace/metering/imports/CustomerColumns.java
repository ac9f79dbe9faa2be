package org.tailrace.metering.imports;

import static org.tailrace.platform.tabular.FileColumn.Type.AMOUNT;
import static org.tailrace.platform.tabular.FileColumn.Type.DATE;
import static org.tailrace.platform.tabular.FileColumn.Type.IDENTIFIER;
import static org.tailrace.platform.tabular.FileColumn.Type.NUMBER;
import static org.tailrace.platform.tabular.FileColumn.Type.TEXT;
import static org.tailrace.platform.tabular.FileColumn.Type.WHOLE_NUMBER;
import static org.tailrace.platform.tabular.FileColumn.Type.YES_NO;

import java.util.List;
import org.tailrace.calc.metering.Register;
import org.tailrace.platform.tabular.FileColumn;

/** The columns of a list of customers. */
final class CustomerColumns {
    static final String METER_WORDINGS =
            "meter no, meter serial no, meter serial, meter id, meter code, metre, metre no,"
                    + " scan meter barcode, meter barcode, serial no, serial, no meter, compteur, no compteur, no de compteur,"
                    + " medidor, no de medidor, contador";

    static final FileColumn ACCOUNT = FileColumn.of(
                    "account",
                    "sheets.column.account",
                    IDENTIFIER,
                    "account no, customer account no, customer account, account id, account code, acct, acct no, acc no,"
                            + " a/c no, a/c, customer no, customer id, customer code, consumer no, consumer id, client no,"
                            + " client id, household no, household id, member no, contract no, compte, no de compte,"
                            + " cuenta, conta, id pelanggan, no pelanggan, id")
            .required();
    static final FileColumn FIRST_NAME = FileColumn.of(
            "first_name", "sheets.column.firstName", TEXT, "given name, given names, forename, prenom, nombres");
    static final FileColumn MIDDLE_NAME =
            FileColumn.of("middle_name", "sheets.column.middleName", TEXT, "middle names, other names");
    static final FileColumn SURNAME = FileColumn.of(
            "surname", "sheets.column.surname", TEXT, "last name, family name, apellido, apellidos, sobrenome");
    static final FileColumn NAME = FileColumn.of(
                    "name",
                    "sheets.column.name",
                    TEXT,
                    "customer name, full name, name of customer, account name, account holder, consumer name, client name,"
                            + " household name, head of household, household head, names, nom, nombre, nome, nama,"
                            + " nama pelanggan, jina, customer, consumer, client, cliente, owner")
            .expected(FIRST_NAME, MIDDLE_NAME, SURNAME);
    static final FileColumn TARIFF = FileColumn.of(
                    "tariff",
                    "sheets.column.tariff",
                    IDENTIFIER,
                    "tariff code, tariff name, tariff type, tariff plan, tariff class, tariff category, tarif, tarifa,"
                            + " rate code, rate plan, plan")
            .required();
    static final FileColumn CATEGORY = FileColumn.of(
            "category",
            "sheets.column.category",
            TEXT,
            "customer category, customer type, consumer type, connection type, purpose of connection, building purpose,"
                    + " categorie, categoria, kategori, type, class");
    static final FileColumn PHONE = FileColumn.of(
            "phone",
            "sheets.column.phone",
            IDENTIFIER,
            "phone no, mobile, mobile no, mobile phone, telephone, telephone no, tel, tel no, cell, cell phone,"
                    + " contact no, msisdn, telefono, telefone, celular, no hp, simu, contact");
    static final FileColumn ADDRESS = FileColumn.of(
            "address",
            "sheets.column.address",
            TEXT,
            "customer address, adresse, direccion, endereco, alamat, village, village name, hamlet, location");
    static final FileColumn METER = FileColumn.of("meter", "sheets.column.meter", IDENTIFIER, METER_WORDINGS);
    static final FileColumn DIGITS =
            FileColumn.of("digits", "sheets.column.digits", WHOLE_NUMBER, "meter digits, no of digits, dials");
    static final FileColumn MULTIPLIER = FileColumn.of(
            "multiplier",
            "sheets.column.multiplier",
            NUMBER,
            "meter multiplier, multiplying factor, multiplication factor, mf, ct ratio, factor");
    static final FileColumn INITIAL_READING = FileColumn.of(
            "initial_reading",
            "sheets.column.initialReading",
            NUMBER,
            "initial meter reading, opening reading, start reading, starting reading, first reading, initial kwh, initial,"
                    + " index initial, lectura inicial, leitura inicial, stand awal, meter reading, reading, last reading");
    static final FileColumn CONNECTED_ON = FileColumn.of(
            "connected_on",
            "sheets.column.connectedOn",
            DATE,
            "connection date, date connected, date of connection, connected, connected since, start date,"
                    + " installation date, date de raccordement, fecha de conexion, tanggal pasang");
    static final FileColumn OPENING_BALANCE = FileColumn.of(
            "opening_balance",
            "sheets.column.openingBalance",
            AMOUNT,
            "balance brought forward, balance b/f, arrears, outstanding, outstanding balance, amount owed, amount due,"
                    + " total debt amount, debt, balance, solde, saldo, saldo inicial, tunggakan");
    static final FileColumn DEPOSIT = FileColumn.of(
            "deposit",
            "sheets.column.deposit",
            AMOUNT,
            "security deposit, deposit held, deposit paid, caution, deposito");
    static final FileColumn ROUTE = FileColumn.of(
            "route",
            "sheets.column.route",
            IDENTIFIER,
            "route name, route no, reading route, ruta, rota, rute, tournee");
    static final FileColumn WALK_ORDER = FileColumn.of(
            "walk_order", "sheets.column.walkOrder", WHOLE_NUMBER, "walking order, route order, sequence");
    static final FileColumn NODE = FileColumn.of(
            "node",
            "sheets.column.node",
            IDENTIFIER,
            "network node, bus, pole, pole no, pole number for meter installation");
    static final FileColumn PHASE = FileColumn.of("phase", "sheets.column.phase", TEXT, "customer phase, fase");
    static final FileColumn PROTECTED =
            FileColumn.of("protected", "sheets.column.protected", YES_NO, "is protected, protected customer");
    static final FileColumn LIFELINE =
            FileColumn.of("lifeline", "sheets.column.lifeline", YES_NO, "lifeline discount, lifeline customer");
    static final FileColumn LAMPS = FileColumn.of(
            "lamps", "sheets.column.lamps", WHOLE_NUMBER, "no of lamps, bulbs, no of bulbs, lights, units");
    static final FileColumn RATING_WATTS = FileColumn.of(
            "rating_watts", "sheets.column.ratingWatts", WHOLE_NUMBER, "rating w, limiter w, limiter watts, watts");
    static final FileColumn FITTED_ON = FileColumn.of(
            "fitted_on",
            "sheets.column.fittedOn",
            DATE,
            "date fitted, meter fitted on, meter installation date, meter date");
    static final FileColumn REGISTERS = FileColumn.of("registers", "sheets.column.registers", TEXT, "meter registers");
    static final FileColumn INITIAL_DAY =
            FileColumn.of("initial_day", "sheets.column.initialDay", NUMBER, "initial day reading");
    static final FileColumn INITIAL_PEAK =
            FileColumn.of("initial_peak", "sheets.column.initialPeak", NUMBER, "initial peak reading");
    static final FileColumn INITIAL_NIGHT =
            FileColumn.of("initial_night", "sheets.column.initialNight", NUMBER, "initial night reading");

    static final List<FileColumn> ALL = List.of(
            ACCOUNT,
            NAME,
            FIRST_NAME,
            MIDDLE_NAME,
            SURNAME,
            TARIFF,
            CATEGORY,
            PHONE,
            ADDRESS,
            METER,
            DIGITS,
            MULTIPLIER,
            INITIAL_READING,
            CONNECTED_ON,
            OPENING_BALANCE,
            DEPOSIT,
            ROUTE,
            WALK_ORDER,
            NODE,
            PHASE,
            PROTECTED,
            LIFELINE,
            LAMPS,
            RATING_WATTS,
            FITTED_ON,
            REGISTERS,
            INITIAL_DAY,
            INITIAL_PEAK,
            INITIAL_NIGHT);

    private CustomerColumns() {}

    static FileColumn initial(Register register) {
        return switch (register) {
            case TOTAL -> INITIAL_READING;
            case DAY -> INITIAL_DAY;
            case PEAK -> INITIAL_PEAK;
            case NIGHT -> INITIAL_NIGHT;
        };
    }
}
