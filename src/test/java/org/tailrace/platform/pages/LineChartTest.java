package org.tailrace.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineChartTest {
    @Test
    void theAxisRunsInRoundStepsAroundTheValues() {
        LineChart chart = new LineChart(List.of("a", "b")).line("volts", List.of(207, 243));
        assertThat(chart.levels())
                .extracting(tick -> tick.label().toString())
                .containsExactly("200", "210", "220", "230", "240", "250");
    }

    @Test
    void aMissingValueBreaksTheLine() {
        // Four places share 304 units from 48, and 0 to 10 share 160 units up from 168.
        LineChart chart = new LineChart(List.of(1, 2, 3, 4)).line("kW", Arrays.asList(0, 5, null, 10));
        assertThat(chart.traces().get(0).path()).isEqualTo("M86 168L162 88");
        assertThat(chart.traces().get(0).dots()).isEqualTo("M314 8h0");
    }

    @Test
    void noValuesStillGiveAnAxis() {
        assertThat(new LineChart(List.of()).line("kW", List.of()).levels())
                .extracting(LineChart.Tick::at)
                .containsExactly(168L, 8L);
    }
}
