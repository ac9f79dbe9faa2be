@NullMarked
package org.tailrace.platform.pages;

import org.jspecify.annotations.NullMarked;
