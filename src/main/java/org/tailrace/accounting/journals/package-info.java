@NullMarked
package org.tailrace.accounting.journals;

import org.jspecify.annotations.NullMarked;
