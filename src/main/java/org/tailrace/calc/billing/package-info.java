@NullMarked
package org.tailrace.calc.billing;

import org.jspecify.annotations.NullMarked;
