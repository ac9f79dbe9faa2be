package org.tailrace.field.office;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.FieldRecord;
import org.tailrace.field.records.FieldRecords;
import org.tailrace.field.records.ReceiptGaps;
import org.tailrace.field.records.Resolutions;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

@Singleton
class FieldFeature implements Feature, AccountSection {
    private static final int LATEST = 5;
    private static final Duration WEEK = Duration.ofDays(7);

    @CheckedTemplate(basePath = "field")
    record FieldPanel(List<FieldRecord> records) implements TemplateInstance {}

    private final FieldRecords records;
    private final Resolutions resolutions;
    private final Phones phones;
    private final ReceiptGaps gaps;
    private final Pages pages;
    private final Caller caller;

    FieldFeature(
            FieldRecords records,
            Resolutions resolutions,
            Phones phones,
            ReceiptGaps gaps,
            Pages pages,
            Caller caller) {
        this.records = records;
        this.resolutions = resolutions;
        this.phones = phones;
        this.gaps = gaps;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return List.of(new MenuItem(MenuItem.Group.DAILY, 70, "field.title", "field"));
    }

    @Override
    public List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        long held = records.held().stream().filter(resolutions::maySettle).count();
        if (held > 0) {
            tasks.add(new Task(25, Text.of("field.task.held", held), pages.url("field")));
        }
        long unread = caller.mayWrite(CLERK) ? records.unreadSince(caller.now().minus(WEEK)) : 0;
        if (unread > 0) {
            tasks.add(new Task(60, Text.of("field.task.unread", unread), pages.url("field") + "?q=not+read#received"));
        }
        if (caller.mayWrite(ACCOUNTANT)) {
            phones.all().stream()
                    .filter(phone -> !gaps.of(phone).isEmpty())
                    .forEach(phone -> tasks.add(new Task(
                            26,
                            Text.of("field.task.gaps", phone.title()),
                            pages.url("field", "phones", phone.number()))));
        }
        return tasks;
    }

    @Override
    public int order() {
        return 60;
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        List<FieldRecord> latest = records.latest(customer, LATEST);
        return latest.isEmpty() ? Optional.empty() : Optional.of(new FieldPanel(latest));
    }
}
