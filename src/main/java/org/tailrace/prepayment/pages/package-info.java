@NullMarked
package org.tailrace.prepayment.pages;

import org.jspecify.annotations.NullMarked;
