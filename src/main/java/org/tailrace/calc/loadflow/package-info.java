@NullMarked
package org.tailrace.calc.loadflow;

import org.jspecify.annotations.NullMarked;
