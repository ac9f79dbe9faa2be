package org.tailrace.plant.log;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.platform.pages.Choice;

/** Where the diesel set's fuel comes from. The stores supply this, and so a logged run reaches the books. */
public interface FuelStore {
    /** By their numbers as parts. */
    List<Choice> fuels();

    /** Returns the number of the issue. */
    long issue(long fuel, BigDecimal litres, LocalDate date);

    /** Whatever of the issue has not come back already. */
    void takeBack(long issue);
}
