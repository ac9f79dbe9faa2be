@NullMarked
package org.tailrace.accounting.menu;

import org.jspecify.annotations.NullMarked;
