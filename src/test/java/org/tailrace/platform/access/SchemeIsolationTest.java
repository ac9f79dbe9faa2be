package org.tailrace.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class SchemeIsolationTest extends ServerTest {
    /** What must be read before a scheme is chosen. None of it is a scheme's business data. */
    private static final Set<String> SHARED_TABLES = Set.of(
            "flyway_schema_history",
            "scheme",
            "app_user",
            "user_role",
            "login_session",
            "login_attempt",
            "login_record",
            "backup_plan");

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    @Test
    void everySchemeTableIsUnderRowLevelSecurity() {
        List<String> unguarded = outsideAnyScheme("""
                select relname as name from pg_class c
                where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'm', 'v')
                  and not (relrowsecurity and relforcerowsecurity
                           and array(select polname::text from pg_policy where polrelid = c.oid) = '{own_scheme}')""");

        assertThat(unguarded).containsExactlyInAnyOrderElementsOf(SHARED_TABLES);
    }

    @Test
    void everyIndexOfASchemeTableLeadsWithTheScheme() {
        assertThat(outsideAnyScheme("""
                select indexrelid::regclass::text as name from pg_index
                join pg_class c on c.oid = indrelid and c.relrowsecurity
                where pg_get_indexdef(indexrelid, 1, true) <> 'scheme_id'""")).isEmpty();
    }

    @Test
    void theApplicationCannotBypassRowLevelSecurity() {
        assertThat(
                        outsideAnyScheme(
                                "select rolname as name from pg_roles where rolname = current_user and (rolsuper or rolbypassrls)"))
                .isEmpty();
    }

    @Test
    void withNoSchemeChosenNoRowIsSeen() {
        villages.create();

        assertThat(outsideAnyScheme("select code as name from ledger_account")).isEmpty();
    }

    @Test
    void oneSchemeNeitherSeesNorChangesNorAddsToAnother() {
        int other = villages.create().scheme().id();
        Village mine = villages.create();

        assertThat(inScheme(mine, () -> sql.exists("select from ledger_account where scheme_id = ?", other)))
                .isFalse();
        assertThat(inScheme(mine, () -> sql.execute("update ledger_account set name = 'x' where scheme_id = ?", other)))
                .isZero();
        assertThatThrownBy(() -> inScheme(mine, () -> sql.execute("insert into setting values (?, 'x', '{}')", other)))
                .hasStackTraceContaining("row-level security");
    }

    @Test
    void theEmbeddedDatabaseIsDurableAndLocal() {
        assertThat(outsideAnyScheme("""
                select name || '=' || setting as name from pg_settings
                where name in ('fsync', 'synchronous_commit', 'full_page_writes', 'data_checksums', 'listen_addresses')"""))
                .containsExactlyInAnyOrder(
                        "fsync=on",
                        "synchronous_commit=on",
                        "full_page_writes=on",
                        "data_checksums=on",
                        "listen_addresses=127.0.0.1");
    }

    @Test
    void theEmbeddedDatabaseRefusesAWrongPassword() {
        String url = org.eclipse.microprofile.config.ConfigProvider.getConfig()
                .getValue("quarkus.datasource.jdbc.url", String.class);

        assertThatThrownBy(new DatabaseLogin(url, "postgres", "postgres")::connect)
                .hasMessageContaining("password authentication failed");
    }

    private <T> T inScheme(Village village, Callable<T> work) {
        return village.call(() -> transactions.write(village.scheme(), work));
    }

    private List<String> outsideAnyScheme(String query) {
        return QuarkusTransaction.requiringNew().call(() -> sql.list(query, row -> row.text("name")));
    }
}
