@NullMarked
package org.tailrace.mobilemoney;

import org.jspecify.annotations.NullMarked;
