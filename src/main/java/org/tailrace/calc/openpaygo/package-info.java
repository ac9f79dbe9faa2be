@NullMarked
package org.tailrace.calc.openpaygo;

import org.jspecify.annotations.NullMarked;
