@NullMarked
package org.tailrace.mobilemoney.statement;

import org.jspecify.annotations.NullMarked;
