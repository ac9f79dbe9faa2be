@NullMarked
package org.tailrace.mobilemoney.web;

import org.jspecify.annotations.NullMarked;
