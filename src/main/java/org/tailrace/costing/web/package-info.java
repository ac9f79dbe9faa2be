@NullMarked
package org.tailrace.costing.web;

import org.jspecify.annotations.NullMarked;
