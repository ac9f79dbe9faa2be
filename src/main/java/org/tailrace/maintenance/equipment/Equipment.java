package org.tailrace.maintenance.equipment;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** The register from intake to meter: its own items, and those that other features keep. */
@ApplicationScoped
public class Equipment {
    private final List<EquipmentSource> sources;
    private final AssetItems assets;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Equipment(
            @All List<EquipmentSource> sources,
            AssetItems assets,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.sources = sources;
        this.assets = assets;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    public static String subject(String tag) {
        return "equipment:" + tag;
    }

    /** A fixed asset that is some other item, or is made up of several, is not listed a second time. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Item> all() {
        Map<String, Item> items = merged(sources);
        for (FixedAsset asset : assets.inUse()) {
            String own = AssetItems.tagOf(asset.number());
            if (items.values().stream().anyMatch(item -> !item.tag().equals(own) && isOf(item, asset))) {
                items.remove(own);
            }
        }
        return items.values().stream().sorted(Comparator.comparing(Item::kind)).toList();
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public Item get(String tag) {
        Item item = holding(List.of(tag)).get(tag);
        if (item == null) {
            throw Refusal.notFound("equipment.unknown", tag);
        }
        return item;
    }

    /** Gives the name for each of these tags. An item that its keeper has since removed goes by its tag. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public UnaryOperator<String> names(Collection<String> tags) {
        Map<String, Item> items = tags.isEmpty() ? Map.of() : holding(tags);
        return tag -> items.containsKey(tag) ? items.get(tag).name() : tag;
    }

    /** Checks a tag given in a field, unless it is absent or is what the field held already. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public void require(String field, @Nullable String tag, @Nullable String before) {
        try {
            if (tag != null && !tag.equals(before)) {
                get(tag);
            }
        } catch (Refusal refusal) {
            throw refusal.at(field);
        }
    }

    /** For a form. Meters are too many for a list, so one is offered only when it is already chosen. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Choice> choices(@Nullable String chosen) {
        List<Choice> choices = new ArrayList<>(all().stream()
                .filter(item ->
                        item.kind() != EquipmentKind.METER && !item.details().retired())
                .map(item -> new Choice(item.tag(), item.name()))
                .toList());
        if (chosen != null
                && choices.stream().noneMatch(choice -> choice.value().equals(chosen))) {
            choices.add(0, new Choice(chosen, names(List.of(chosen)).apply(chosen)));
        }
        return choices;
    }

    /** The fixed assets by name alone, which is all that a technician may know of them. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Choice> assetChoices() {
        return assets.inUse().stream()
                .map(asset -> new Choice(String.valueOf(asset.number()), asset.name()))
                .toList();
    }

    @Reads(ACCOUNTANT)
    public Optional<FixedAsset> assetOf(Item item) {
        return assets.inUse().stream().filter(asset -> isOf(item, asset)).findFirst();
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<Item> add(@Valid ItemDetails details) {
        return requests.once(details.id(), details, Item.class, () -> {
            String tag = "item-" + sql.next("equipment", "position");
            store(tag, details, true);
            Item item = get(tag);
            audit.record(subject(tag), "equipment.audit.added", item.name());
            return item;
        });
    }

    /** For the starter set: adds an item under a fixed tag, unless the register has it. */
    @Writes
    public void furnish(String tag, String name, EquipmentKind kind) {
        sql.execute("""
                insert into equipment (tag, name, kind, position) select ?, ?, ?, coalesce(max(position), 0) + 1 from equipment
                on conflict (scheme_id, tag) do update set name = excluded.name, kind = excluded.kind where equipment.name is null""", tag, name, kind);
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Item change(String tag, @Valid ItemDetails details) {
        store(tag, details, get(tag).shared() == null);
        Item item = get(tag);
        audit.record(subject(tag), "equipment.audit.changed", item.name());
        return item;
    }

    private void store(String tag, ItemDetails details, boolean own) {
        String name = details.name();
        if (own && (name == null || name.isBlank())) {
            throw Refusal.invalid("platform.input.required").at("name");
        }
        if (details.installedOn() != null) {
            caller.requirePast("installedOn", details.installedOn());
        }
        Long asset = details.asset();
        if (asset != null && assets.inUse().stream().noneMatch(known -> known.number() == asset)) {
            throw Refusal.invalid("equipment.noAsset", String.valueOf(asset)).at("asset");
        }
        sql.execute(
                """
                insert into equipment (tag, name, kind, place, maker, serial, installed_on, notes, asset, retired, position)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (scheme_id, tag) do update set
                    name = coalesce(excluded.name, equipment.name), kind = coalesce(excluded.kind, equipment.kind),
                    place = excluded.place, maker = excluded.maker, serial = excluded.serial, installed_on = excluded.installed_on,
                    notes = excluded.notes, asset = excluded.asset, retired = excluded.retired""",
                tag,
                own ? name : null,
                own ? requireNonNullElse(details.kind(), EquipmentKind.OTHER) : null,
                details.place(),
                details.maker(),
                details.serial(),
                details.installedOn(),
                details.notes(),
                asset,
                details.retired(),
                sql.next("equipment", "position"));
    }

    private Map<String, Item> holding(Collection<String> tags) {
        return merged(sources.stream()
                .filter(source -> tags.stream().anyMatch(source::mayHold))
                .toList());
    }

    private Map<String, Item> merged(List<EquipmentSource> asked) {
        Map<String, SharedItem> shared = new LinkedHashMap<>();
        asked.forEach(source -> source.items().forEach(item -> shared.put(item.tag(), item)));
        Map<String, Item> items = new LinkedHashMap<>();
        Map<String, ItemDetails> noted = new HashMap<>();
        sql.each("select * from equipment order by position", row -> {
            ItemDetails details = details(row);
            String tag = row.text("tag");
            noted.put(tag, details);
            if (details.name() != null && details.kind() != null) {
                items.put(tag, new Item(tag, details.name(), details.kind(), details, null));
            }
        });
        shared.forEach((tag, item) -> items.put(
                tag, new Item(tag, item.name(), item.kind(), noted.getOrDefault(tag, ItemDetails.NONE), item)));
        return items;
    }

    private static ItemDetails details(Row row) {
        return new ItemDetails(
                null,
                row.textOrNull("name"),
                row.textOrNull("kind") == null ? null : row.choice("kind", EquipmentKind.class),
                row.textOrNull("place"),
                row.textOrNull("maker"),
                row.textOrNull("serial"),
                row.dateOrNull("installed_on"),
                row.textOrNull("notes"),
                row.numberOrNull("asset"),
                row.flag("retired"));
    }

    private static boolean isOf(Item item, FixedAsset asset) {
        return item.tag().equalsIgnoreCase(asset.tag())
                || item.tag().equals(AssetItems.tagOf(asset.number()))
                || Objects.equals(item.details().asset(), asset.number());
    }
}
