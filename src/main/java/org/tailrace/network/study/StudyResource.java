package org.tailrace.network.study;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.network.Wiring;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Network")
class StudyResource {
    /** @param hour that of the lowest volts, to which {@code nodes}, {@code sourceKw} and {@code lossKw} belong */
    public record Study(
            int hour,
            double sourceKw,
            double lossKw,
            double lossKwhPerDay,
            List<String> problems,
            List<String> leftOut,
            Map<String, List<Double>> nodes,
            List<CustomerVoltage> customers,
            List<BranchLoading> branches,
            List<Protection> protection) {}

    private final Studies studies;
    private final StudyPdf pdf;
    private final Placements placements;
    private final Measurements measurements;
    private final Messages messages;

    StudyResource(Studies studies, StudyPdf pdf, Placements placements, Measurements measurements, Messages messages) {
        this.studies = studies;
        this.pdf = pdf;
        this.placements = placements;
        this.measurements = measurements;
        this.messages = messages;
    }

    static int hour(@Nullable String asked, IntSupplier usual) {
        if (asked == null || asked.isEmpty()) {
            return usual.getAsInt();
        } else if (!asked.matches("[01]?[0-9]|2[0-3]")) {
            throw Refusal.invalid("network.hour.shape").at("hour");
        }
        return Integer.parseInt(asked);
    }

    @GET
    @Path("network/study")
    @Operation(
            summary =
                    "Voltage at every customer, loading, losses and fault currents, from billed use; 422 if there is no solution")
    public Study study(@RestQuery @Nullable String hour) {
        DayFlows flows = DayFlows.solve(studies.situation());
        Wiring wiring = flows.situation().wiring();
        int shown = hour(hour, flows::worstHour);
        Map<String, List<Double>> nodes = flows.at(shown).perUnit();
        nodes.keySet().removeIf(name -> wiring.feeder().find(name).isEmpty());
        return new Study(
                shown,
                flows.at(shown).sourceKw(),
                flows.at(shown).lossKw(),
                flows.lossKwh(),
                new Problems(flows).texts().stream().map(messages::get).toList(),
                flows.situation().leftOut().stream().map(messages::get).toList(),
                nodes,
                CustomerVoltage.of(flows),
                BranchLoading.of(flows),
                Protection.weakest(wiring));
    }

    @GET
    @Path("network/report")
    @Operation(summary = "Print the findings, the lowest voltages, the loading and the fault currents")
    public Response print() {
        return pdf.print();
    }

    @GET
    @Path("network/profile")
    @Operation(summary = "The volts at each pole from the source to one of them")
    public Profile profile(@RestQuery @Nullable String to, @RestQuery @Nullable String hour) {
        DayFlows flows = DayFlows.solve(studies.situation());
        return Profile.of(flows, requireNonNullElse(to, ""), hour(hour, flows::worstHour));
    }

    @GET
    @Path("network/rules")
    @Operation(summary = "Show the voltage limits and the usual service drop")
    public NetworkRules rules() {
        return studies.rules();
    }

    @PUT
    @Path("network/rules")
    @Operation(summary = "Set the voltage limits and the usual service drop")
    public NetworkRules put(NetworkRules rules) {
        return studies.put(rules);
    }

    @PUT
    @Path("customers/{account}/place")
    @Operation(summary = "Put a customer on a pole, and on a phase that it has")
    public Customer place(@RestPath String account, Placements.Place place) {
        return placements.place(account, place);
    }

    @POST
    @Path("network/measurements")
    @Operation(summary = "Record a voltage measured at a pole")
    public RestResponse<Measurement> measure(NewMeasurement measurement) {
        return Api.reply(measurements.record(measurement));
    }

    @GET
    @Path("network/measurements")
    @Operation(summary = "List measured voltages beside the computed ones, newest first")
    public Slice<Measurement> measurements(@BeanParam Cursor cursor) {
        return cursor.sliceOf(measurements.all());
    }

    @POST
    @Path("network/measurements/{number}/withdraw")
    @Operation(summary = "Withdraw a wrong measurement")
    public void withdraw(@RestPath String number, Reason reason) {
        measurements.withdraw(Inputs.wholeNumber(number), reason);
    }
}
