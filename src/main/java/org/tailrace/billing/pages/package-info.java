@NullMarked
package org.tailrace.billing.pages;

import org.jspecify.annotations.NullMarked;
