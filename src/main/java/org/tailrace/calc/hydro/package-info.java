@NullMarked
package org.tailrace.calc.hydro;

import org.jspecify.annotations.NullMarked;
