package org.tailrace.messaging.web;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.messaging.OutboxState;
import org.tailrace.messaging.SmsMessages;
import org.tailrace.messaging.SmsStatus;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

@Singleton
class SmsFeature implements Feature {
    private final SmsMessages texts;
    private final Messages messages;
    private final Pages pages;
    private final Caller caller;

    SmsFeature(SmsMessages texts, Messages messages, Pages pages, Caller caller) {
        this.texts = texts;
        this.messages = messages;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return caller.mayRead(CLERK, ACCOUNTANT)
                ? List.of(new MenuItem(MenuItem.Group.DAILY, 50, "messaging.title", "sms"))
                : List.of();
    }

    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(CLERK)) {
            return List.of();
        }
        OutboxState state = texts.state();
        List<Task> tasks = new ArrayList<>();
        if (state.failedTokens() > 0) {
            String failed = Pages.encode(messages.show(SmsStatus.FAILED));
            tasks.add(new Task(
                    12, Text.of("messaging.failedTokens", state.failedTokens()), pages.url("sms") + "?q=" + failed));
        }
        if (state.trouble() != null) {
            tasks.add(new Task(25, Text.of("messaging.stuck", state.waiting(), state.trouble()), pages.url("sms")));
        }
        return tasks;
    }
}
