@NullMarked
package org.tailrace.backup.web;

import org.jspecify.annotations.NullMarked;
