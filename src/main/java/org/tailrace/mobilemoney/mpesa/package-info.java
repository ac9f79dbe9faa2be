@NullMarked
package org.tailrace.mobilemoney.mpesa;

import org.jspecify.annotations.NullMarked;
