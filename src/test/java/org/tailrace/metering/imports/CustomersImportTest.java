package org.tailrace.metering.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.tabular.TabularFile;
import org.tailrace.testing.SystemPrograms;

@QuarkusTest
class CustomersImportTest extends ImportTest {
    private static final String LIST = """
            Account No.;Customer name;Tariff;Type;Mobile;Meter No;Digits;Initial reading;Date connected;Arrears;Deposit;Route;Phase
            001;Ana Pérez;dom;Residential;020555;0042;5;1.200,5;15/01/2025;1.250,50;20;Upper;L2
            002;Health post;DOM;Health centre;;;;;;-10;;upper;
            003;Noi;DOM;Fish pond;;M3;;;;;;;
            """;

    @Inject
    Transactions transactions;

    @Inject
    Sql sql;

    @Test
    void aListBringsCustomersMetersRoutesAndDebts() {
        List<String> notes = send("customers", LIST).statusCode(200).extract().path("notes");

        assertThat(customer("001"))
                .extracting(Customer::name, Customer::category, Customer::phone, Customer::route, Customer::phase)
                .containsExactly("Ana Pérez", Category.HOUSEHOLD, "020555", "Upper", "B");
        assertThat(firstMeter("001").fitting())
                .extracting(Fitting::serial, Fitting::digits, Fitting::fittedOn)
                .containsExactly("0042", 5, day("2025-01-15"));
        assertThat(firstMeter("001").readings().get(0).value()).isEqualByComparingTo("1200.5");
        assertThat(customer("002"))
                .extracting(Customer::isProtected, Customer::route)
                .containsExactly(true, "Upper");
        assertThat(customer("003").category()).isEqualTo(Category.OTHER);
        assertThat(String.join(" ", notes)).contains("Fish pond", "1 meter has no starting reading");
        // Receivables are 1,250.50 - 10, and are the only debit.
        assertThat(village.api().get("reports/trial-balance").<String>path("debit"))
                .isEqualTo("1240.50");
    }

    @Test
    void aSecondImportChangesNothingEvenAfterEditsAndASwap() {
        assertCounts("customers", LIST, 3, 0);
        village.call(() -> transactions.write(
                village.scheme(),
                () -> sql.execute("update customer set name = 'Ana Vong', phone = null where account = '001'")));
        swapMeter("001", "2025-03-01", "1300", "NEW");

        assertCounts("customers", LIST, 0, 3);
        assertCounts("customers", "account,name,tariff,meter\n001,Ana Vong,DOM,new", 0, 1);

        assertThat(customer("001")).extracting(Customer::name, Customer::phone).containsExactly("Ana Vong", null);
        assertThat(village.api().get("reports/trial-balance").<String>path("debit"))
                .isEqualTo("1240.50");
    }

    @Test
    void aLaterFileAddsTheMeterAndDetailsThatACustomerLacked() {
        String later =
                "account,name,tariff,meter,initial_reading,connected_on,phone,route\nA,Ana,DOM,M1,7,2025-03-10,0205,Lower";
        assertCounts("customers", "account,name,tariff\nA,Ana,DOM", 1, 0);

        assertCounts("customers", later, 1, 0);
        assertCounts("customers", later, 0, 1);

        assertThat(firstMeter("A").fitting().fittedOn()).isEqualTo(day("2025-03-10"));
        assertThat(customer("A")).extracting(Customer::phone, Customer::route).containsExactly("0205", "Lower");
    }

    @Test
    void aContradictionNamesBothValuesAndNothingIsStored() {
        assertCounts("customers", LIST, 3, 0);

        List<String> errors = errors("customers", """
                account,name,tariff,meter,opening_balance
                001,Eve,DOM,0042,99
                003,Noi,DOM,M9,
                010,Kham,DOM,M10,
                010,Kham Sy,DOM,M10,
                011,Bee,DOM,m10,
                012,Dao,DOM,M3,
                013,Sy,GOLD,,1.2345
                """);

        assertThat(errors).hasSize(8);
        assertThat(errors.get(0)).contains("2 name", "\"Eve\"", "\"Ana Pérez\"");
        assertThat(errors.get(1)).contains("2 opening_balance", "\"99\"", "\"1250.5\"");
        assertThat(errors.get(2)).contains("3 meter", "\"M9\"", "\"M3\"");
        assertThat(errors.get(3)).contains("5 name", "\"Kham Sy\"", "\"Kham\"", "row 4");
        assertThat(errors.get(4)).contains("6 meter", "account 011", "account 010, in row 4");
        assertThat(errors.get(5)).contains("7 meter", "account 012", "account 003");
        assertThat(errors.get(6)).contains("8 opening_balance", "2 decimals");
        assertThat(errors.get(7)).contains("8 tariff", "GOLD", "The tariffs are: DOM");
        assertThat(village.call(customers::count)).isEqualTo(3);
    }

    @Test
    void rowsInDifferentBatchesAreComparedToo() {
        String rows = IntStream.rangeClosed(1, TabularFile.BATCH_ROWS)
                .mapToObj(number -> number + ",Name,DOM,\n")
                .collect(Collectors.joining());

        assertThat(errors("customers", "account,name,tariff,meter\nA,Ana,DOM,M1\n" + rows + "a,Eve,DOM,\nB,Bee,DOM,M1"))
                .satisfiesExactly(
                        error -> assertThat(error).contains("5003 name", "row 2"),
                        error -> assertThat(error).contains("5004 meter", "account A, in row 2"));
        assertThat(village.call(customers::count)).isZero();
    }

    @Test
    void aTimeOfUseTariffGivesTheMeterItsRegisters() {
        village.api().body("""
                        {"code": "TOU", "validFrom": "2025-01-01",
                         "timeOfUse": [{"register": "day", "price": "0.2"}, {"register": "night", "price": "0.1"}]}""").post("tariffs").then().statusCode(201);
        assertCounts("customers", "account,name,tariff,meter\nA,Mill,TOU,M1", 1, 0);

        assertCounts(
                "readings",
                "meter,date,reading,register,demand_kw\nM1,2025-01-31,9,Day,3\nM1,2025-01-31,4,off-peak,",
                2,
                0);

        assertThat(firstMeter("A").fitting().registers()).containsExactly(Register.DAY, Register.NIGHT);
        assertThat(errors("readings", "meter,date,reading\nM1,2025-02-28,20"))
                .containsExactly("2 register: This must be a register of meter M1: day, night.");
    }

    @Test
    void aSurveyExportIsReadOnceItsTariffColumnIsNamed() throws IOException {
        String header = Files.readString(SystemPrograms.sharedFile("data/uploads/registration-survey-header.csv"))
                .strip();
        Map<String, String> answers = Map.of(
                "First Name",
                "Ngozi",
                "Middle Name",
                "Ada",
                "Surname",
                "Obi",
                "Phone Number",
                "0803",
                "Customer account number",
                "0071",
                "Scan meter Barcode",
                "0471",
                "Connection package",
                "DOM");
        String row = Arrays.stream(header.replace("\"", "").split(";"))
                .map(heading -> answers.getOrDefault(heading, ""))
                .collect(Collectors.joining(";"));

        assertCounts("customers?column.tariff=Connection package", header + "\n" + row, 1, 0);

        assertThat(customer("0071"))
                .extracting(Customer::name, Customer::phone)
                .containsExactly("Ngozi Ada Obi", "0803");
        assertThat(firstMeter("0071").fitting().serial()).isEqualTo("0471");
    }

    @Test
    void aMetersSerialCanServeAsTheAccount() throws IOException {
        String header = Files.readString(SystemPrograms.sharedFile("data/uploads/bulk-registration-template.csv"))
                .strip();

        assertCounts(
                "customers?column.account=Meter Serial Number",
                header + "\nNorth,Sai,Ban Na,Juma,Ali,0712,,Calin,0471,DOM,0.2,Shop,1.5,30.2",
                1,
                0);

        assertThat(customer("0471"))
                .extracting(Customer::name, Customer::address, Customer::category)
                .containsExactly("Juma Ali", "Ban Na", Category.SHOP);
        assertThat(firstMeter("0471").fitting().serial()).isEqualTo("0471");
    }
}
