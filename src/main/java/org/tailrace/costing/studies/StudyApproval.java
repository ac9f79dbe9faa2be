package org.tailrace.costing.studies;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.costing.working.TariffTrial;
import org.tailrace.platform.database.Sql;
import org.tailrace.tariffs.Tariffs;

/** Freezes an approved study, and puts its tariffs in force. */
@Singleton
class StudyApproval implements ApprovalHandler<StudyApproval.ProposedTariffs> {
    static final String KIND = "tariff-study";

    record ProposedTariffs(long study, LocalDate validFrom, List<TariffTrial.DesignedTariff> tariffs) {}

    private final Tariffs tariffs;
    private final Sql sql;

    StudyApproval(Tariffs tariffs, Sql sql) {
        this.tariffs = tariffs;
        this.sql = sql;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Class<ProposedTariffs> contentType() {
        return ProposedTariffs.class;
    }

    @Override
    public void carryOut(ProposedTariffs proposed, Approval approval) {
        sql.execute(
                "update tariff_study set approval_number = ? where number = ?", approval.number(), proposed.study());
        proposed.tariffs()
                .forEach(tariff -> tariffs.adoptFromStudy(
                        tariff.code(), proposed.validFrom(), tariff.prices(), approval, proposed.study()));
    }
}
