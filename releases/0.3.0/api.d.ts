import type { AnyStateMachine } from "xstate";
import type { ClientBase } from "pg";
import type { DeepPartial } from "typeorm";
import type { ObjectLiteral } from "typeorm";
import type pg from "pg";
import type { Pool } from "pg";
import type { Repository } from "typeorm";
import type { Request as Request_2 } from "express";
import type { Router } from "express";
import { z } from "zod";
declare interface AcceptanceOptions {
    accept?: unknown;
    allowNil?: boolean;
}
declare type Action = z.output<typeof actionShape>;
declare const actionShape: z.ZodDiscriminatedUnion<[
    z.ZodObject<{
        action: z.ZodLiteral<"tag">;
        tag: z.ZodString;
    }, z.core.$strict>,
    z.ZodObject<{
        action: z.ZodLiteral<"hold">;
        reason: z.ZodString;
    }, z.core.$strict>,
    z.ZodObject<{
        action: z.ZodLiteral<"comment">;
        text: z.ZodString;
    }, z.core.$strict>,
    z.ZodObject<{
        action: z.ZodLiteral<"priority">;
    }, z.core.$strict>,
    z.ZodObject<{
        action: z.ZodLiteral<"ship_by">;
        working_days: z.ZodInt;
    }, z.core.$strict>,
    z.ZodObject<{
        action: z.ZodLiteral<"ship_with">;
        carrier: z.ZodString;
        service: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>,
    z.ZodObject<{
        action: z.ZodLiteral<"box">;
        box: z.ZodString;
    }, z.core.$strict>,
    z.ZodObject<{
        action: z.ZodLiteral<"warehouse">;
        warehouse: z.ZodString;
    }, z.core.$strict>
], "action">;
declare interface Address extends z.infer<typeof addressSchema> {
}
declare type Address_2 = {
    name?: string;
    company?: string;
    line1?: string;
    line2?: string;
    city?: string;
    region?: string;
    postal_code?: string;
    country?: string;
};
declare interface Addressed {
    shipping_address: Address | null;
    requires_shipping: boolean;
    confirm_address?: boolean;
}
declare const addressSchema: z.ZodObject<{
    name: z.ZodOptional<z.ZodString>;
    company: z.ZodOptional<z.ZodString>;
    line1: z.ZodOptional<z.ZodString>;
    line2: z.ZodOptional<z.ZodString>;
    city: z.ZodOptional<z.ZodString>;
    region: z.ZodOptional<z.ZodString>;
    postal_code: z.ZodOptional<z.ZodString>;
    country: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare class AddressValidator extends Validator<Addressed> {
    validate({ shipping_address: address, requires_shipping, confirm_address }: Addressed, errors: Errors): void;
    private validateRegion;
    private validatePostalCode;
}
declare function addSchemaIssues(errors: Errors, issues: readonly SchemaIssue[], input: unknown, at?: string): void;
declare function addTranslations(locale: string, texts: Translations): () => void;
declare interface Amended extends Pick<Contents, "shipping_method" | "ship_by" | "priority"> {
    rule?: string;
    fields: string[];
    confirm_address?: boolean;
    relabel?: true;
    labels_replaced?: number[];
}
declare interface AmendedPersonally {
    changes: Partial<PersonalContents>;
    sent_to?: {
        shipment: number;
        address: Address | null;
    }[];
}
declare interface Amendment extends Pick<Changes, Impersonal> {
    fields: (keyof Changes)[];
    changes: Omit<Changes, Impersonal>;
}
declare type AnyEvent<Flow> = BuiltIn_3 | Exclude<Transition_2<Flow>, {
    type: "order.placed";
}> | Own<SignaturesIn<Flow>>;
declare type AnyValidator<R> = ValidatorClass<R> | Validator<R> | ValidatorFunction<R> | StandardSchema;
declare interface AnyVocabulary {
    meanings: string;
    commands: Record<string, unknown>;
}
declare interface ApiKey {
    id: string;
    name: string;
    role: Role_2;
    created_at: string;
    revoked_at: string | null;
}
declare class AttributeError {
    #private;
    readonly attribute: string;
    readonly type: string;
    readonly options: ErrorOptions_2;
    readonly innerError?: AttributeError | undefined;
    get message(): string;
    get fullMessage(): string;
    get details(): Detail;
    matches(attribute: string, type?: string | null, options?: ErrorOptions_2): boolean;
}
declare interface AttributesOption {
    attributes: readonly string[];
}
declare type Authenticate = (req: Request_2) => Caller | null | undefined | Promise<Caller | null | undefined>;
declare const BACK: unique symbol;
declare interface Balance {
    account: string;
    currency: string;
    debit: number;
    credit: number;
}
declare type BatchKind = "pick_list" | "packing_slip" | "shipping_label" | "commercial_invoice" | "wave";
declare type Below<T, Depth extends unknown[]> = unknown extends T ? `.${string}` | `[${string}` : T extends Leaf | null | undefined ? never : Depth["length"] extends 4 ? `.${string}` | `[${string}` : T extends readonly (infer Item)[] ? `[${number}]` | `[${number}]${Below<Item, [
    ...Depth,
    0
]>}` : `.${Keys<T, [
    ...Depth,
    0
]>}`;
declare type BoundName = keyof typeof COMPARISONS;
declare type BoundOptions<R, Limit> = {
    [Name in BoundName]?: Dynamic<R, Limit>;
};
declare type Brand = z.output<typeof brandShape>;
declare const brandShape: z.ZodObject<{
    name: z.ZodOptional<z.ZodString>;
    mail_from: z.ZodOptional<z.ZodString>;
    reply_to: z.ZodOptional<z.ZodString>;
    footer: z.ZodOptional<z.ZodString>;
    logo: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
declare type BuiltIn<R, V> = {
    [K in keyof Shortcuts<R, V>]?: (BuiltInOptions<R, V>[K] & CommonOptions<R>) | Shortcuts<R, V>[K] | false | null;
};
declare type BuiltIn_2<Result = unknown> = (context: HookContext) => Promise<Result>;
declare type BuiltIn_3 = {
    [Type in keyof typeof events]: EventOf<Type, DataOf<(typeof events)[Type]>>;
}[keyof typeof events];
declare type BuiltIn_4 = SignaturesIn<typeof orderWorkflow>["hook"];
declare const builtInCarrier: Wrapping;
declare const builtInHooks: Readonly<Record<"shipping_label" | "make_return_label", BuiltIn_2<CarrierLabel>> & Record<"send_tracking_code" | "mail_return_label" | "flag" | "void_label" | "void_return_label", BuiltIn_2> & Record<"pick_list" | "ups_pickup" | "book_income", BuiltIn_2>>;
declare interface BuiltInOptions<R, V> {
    presence: object;
    absence: object;
    acceptance: AcceptanceOptions;
    confirmation: ConfirmationOptions;
    inclusion: MembershipOptions<R, Item<V> | null>;
    exclusion: MembershipOptions<R, Item<V> | null>;
    format: FormatOptions<R>;
    length: LengthOptions<R>;
    numericality: NumericalityOptions<R>;
    comparison: ComparisonOptions<R, NonNullable<V>>;
    uniqueness: UniquenessOptions<R>;
    nested: NestedOptions<NonNullable<Item<V>>>;
    schema: SchemaOptions;
}
declare type BulkCommand = TransitionCommand & {
    order_id: string;
};
declare type BulkResult = {
    order: Order;
    problem?: undefined;
} | {
    order?: undefined;
    problem: Problem;
};
declare interface Call {
    actor?: string;
    role?: Role;
    requestId?: string;
    trace?: TraceContext;
    idempotencyKey?: string;
    dryRun?: boolean;
    waitSeconds?: number;
    transaction?: Sql | Transaction;
}
declare type Callable = (...args: never[]) => unknown;
declare interface Caller {
    actor: string;
    role: Role;
}
declare interface Caller_2 {
    name: string;
    actor: string;
    role: Role_2;
}
declare interface Carrier {
    readonly name: string;
    readonly collectsOnDelivery?: boolean;
    readonly services?: readonly string[];
    check?(shipment: Shipment, errors: Errors): void;
    checkWarehouse?(warehouse: Pick<WarehouseSettings, "address" | "phone">, errors: Errors): void;
    ship(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel>;
    shipReturn?(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel>;
    recover?(reference: string, signal: AbortSignal): Promise<CarrierLabel[]>;
    isWhole?(label: CarrierLabel, shipment: Shipment): boolean;
    rates?(shipment: Shipment, signal: AbortSignal): Promise<Rate[]>;
    void?(trackingNumber: string, signal: AbortSignal, reference?: string): Promise<void>;
    bookPickup?(window: PickupWindow, shipment: Shipment, signal: AbortSignal): Promise<string>;
    track?(trackingNumber: string, signal: AbortSignal, reference?: string): Promise<ParcelStatus>;
    isDelivered?(trackingNumber: string, signal: AbortSignal): Promise<boolean>;
    trackingLink?(trackingNumber: string): string | undefined;
    probe?(signal: AbortSignal): Promise<void>;
}
declare interface CarrierChoice extends z.infer<typeof carrierChoice> {
}
declare const carrierChoice: z.ZodObject<{
    carrier: z.ZodString;
    service: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare interface CarrierInfo {
    name: string;
    usual: boolean;
    services: string[];
    has_rates: boolean;
}
declare interface CarrierLabel extends Pick<Label, "service" | "delivered_by" | "tracking_links"> {
    tracking_number: string;
    tracking_numbers: string[];
    document: LabelText | {
        format: "gif";
        images: string[];
    } | {
        format: "pdf" | "zpl";
        file: string;
    };
    invoice?: string;
}
declare interface CarrierRate {
    carrier: string;
    service: string;
    price: string;
    currency: string;
    days: number | null;
}
declare class CarrierValidator extends Validator<GateRecord> {
    validate(order: GateRecord, errors: Errors): void;
}
declare type Cause = "split" | "backorder" | "reship" | "edit";
declare type Changer = Pick<Call, "actor" | "idempotencyKey">;
declare type Changes = Partial<Pick<Contents, (typeof FIELDS)[number]>>;
declare type Checked<Written, Options> = {
    readonly [Key in keyof Written]: Key extends "if" | "validatesWith" ? NoInfer<Options[Key & keyof Options]> : Key extends keyof Options ? Written[Key] extends Options[Key] | undefined ? Written[Key] : NoInfer<Options[Key]> : never;
};
declare interface Checking<Record> {
    check(record: Record, errors: Errors): ReturnType<ValidatorFunction<Record>>;
}
declare interface CheckOptions {
    context?: Context;
    locale?: string;
}
declare type Child<T, Key> = Key extends `${infer Name}[${string}]` ? Item<Child<T, Name>> : Key extends keyof NonNullable<T> ? NonNullable<T>[Key] : unknown;
declare interface Choosing<Subject> {
    holds(subject: Subject): boolean;
}
declare type Class<R> = abstract new (...args: never[]) => R;
declare interface Client {
    orders: Orders_2;
    shipments: Shipments_2;
    events: Events_2;
    hooks: Hooks_2;
    ledger: Ledger;
    keys: Keys_2;
    shops: Shops;
    warehouses: Warehouses;
    rules: Rules;
    staff: Staff;
    previews: Previews;
    webhooks: Webhooks;
    inbound: Inbound;
    me(options?: ReadOptions): Promise<Caller_2>;
    signInWays(options?: ReadOptions): Promise<SignInWays>;
    signOut(options?: ReadOptions): Promise<void>;
    overview(options?: ReadOptions): Promise<Overview_2>;
    stateTimes(filter?: StateTimesFilter, options?: ReadOptions): Promise<StateTimes>;
    longestWaits(filter?: LongestWaitsFilter, options?: ReadOptions): Promise<LongestWaits>;
    workflows(): Listing<Workflow_2>;
    carriers(): Listing<CarrierInfo>;
    currencies(): Listing<Currency>;
}
declare interface ClientOf<Flow extends TypedWorkflow> extends Omit<Client, "orders"> {
    orders: TypedOrders<Flow>;
}
declare interface ClientOptions {
    url: string | URL;
    key?: string;
    retries?: number;
    timeout?: number;
    headers?: Record<string, string>;
    fetch?: typeof fetch;
}
declare interface Command<State extends string = string, Event extends string = string> {
    event: Event;
    to?: State;
    data?: Data;
}
declare interface Command_2<Checked extends Versioned = Versioned, Input = unknown> {
    name: string;
    shape: z.ZodType<Checked, Input>;
}
declare interface Command_3 {
    event: string;
    shipment?: number;
    to?: string;
    data?: JsonObject_2;
    expected_version?: number;
    occurred_at?: string;
}
declare type CommandData<Name extends CommandName> = z.output<(typeof commands)[Name]["shape"]>;
declare interface CommandDefinition<Hook extends string = string, Subject = Stateful> {
    validatesWith?: readonly Gate<Subject>[];
    onCommand?: Hook | readonly Hook[];
    "~own"?: never;
}
declare interface CommandEventData {
    place: Contents;
    amend: Amendment;
    split: {
        shipment: number;
        from: number;
        lines: Units[];
    };
    reship: {
        shipment: number;
        reason: string;
    };
    payment: Payment & {
        with?: "edit";
    };
    refund: Payment & {
        reason?: string;
        with?: "edit";
    };
    edit: Edit & {
        reason: string;
        total: number;
    };
    request_return: {
        return: number;
        lines: Units[];
        reason: string;
    };
    receive_return: {
        return: number;
        lines: Units[];
    };
    cancel_return: {
        return: number;
    };
    settle_return: {
        return: number;
        amount_credited: number;
        amount_refunded: number;
    };
    confirm_label: {
        shipment: number;
    };
    move: {
        shipment: number;
        warehouse: string;
        from_warehouse: string;
    };
    comment: {
        text: string;
    };
    tag: {
        add: string[];
        remove: string[];
    };
    hold: {
        hold: number;
        reason: string;
        until?: string;
    };
    release_hold: {
        hold: number;
    };
}
declare type CommandInput<Name extends CommandName> = z.input<(typeof commands)[Name]["shape"]>;
declare type CommandMethods = {
    [Name in CommandName as (typeof commands)[Name]["method"]]: MethodOf<Name>;
};
declare type CommandName = keyof typeof commands;
declare type CommandOf<Flow extends TypedWorkflow> = Flow extends {
    "~types"?(types: infer Of extends Types): void;
} ? Commands<Of> : never;
declare type CommandOptions<Events, In extends Scope, Name> = Name extends keyof In["words"]["commands"] ? In["more"] & {
    validatesWith: readonly GateOn<Replacing<Subject<Events, In>, {
        data: In["words"]["commands"][Name];
    }>>[];
    onCommand: In["hook"] | readonly In["hook"][];
} : object;
declare interface CommandOptions_2 extends WriteOptions {
    wait?: number;
}
declare type CommandResult = {
    status: number;
    order: Order_2;
    problem?: undefined;
} | {
    status: number;
    order?: undefined;
    problem: Problem_2;
};
declare type Commands<Of extends Types> = {
    [Event in Of["steps"]["event"]]: Omit<Command_3, "event" | "to" | "data"> & {
        event: Event;
        to?: Of["states"];
    } & DataField<InputOf_3<Of["steps"], Event>>;
}[Of["steps"]["event"]];
declare const commands: {
    amend: Command_2<{
        customer?: JsonObject | null | undefined;
        shipping_address?: JsonObject | null | undefined;
        billing_address?: JsonObject | null | undefined;
        metadata?: JsonObject | null | undefined;
        note?: string | null | undefined;
        shipping_method?: string | null | undefined;
        ship_by?: string | null | undefined;
        priority?: boolean | null | undefined;
        confirm_address?: boolean | undefined;
        expected_version?: number | undefined;
    }, {
        customer?: Record<string, unknown> | null | undefined;
        shipping_address?: Record<string, unknown> | null | undefined;
        billing_address?: Record<string, unknown> | null | undefined;
        metadata?: Record<string, unknown> | null | undefined;
        note?: string | null | undefined;
        shipping_method?: string | null | undefined;
        ship_by?: string | null | undefined;
        priority?: boolean | null | undefined;
        confirm_address?: boolean | null | undefined;
        expected_version?: number | null | undefined;
    }> & Reached<"amend", undefined>;
    split: Command_2<{
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        from?: number | undefined;
        warehouse?: string | undefined;
    }, {
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        from?: number | null | undefined;
        warehouse?: string | null | undefined;
    }> & Reached<"split", undefined>;
    reship: Command_2<{
        shipment: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        reason?: string | undefined;
        lines?: {
            line: number;
            quantity: number;
        }[] | undefined;
    }, {
        shipment: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        reason?: string | null | undefined;
        lines?: {
            line: number;
            quantity: number;
        }[] | null | undefined;
    }> & Reached<"reship", "shipment">;
    payment: Command_2<{
        amount: number;
        currency: string;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        reference?: string | undefined;
    }, {
        amount: number;
        currency: string;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        reference?: string | null | undefined;
    }> & Reached<"recordPayment", undefined>;
    refund: Command_2<{
        amount: number;
        currency: string;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        reason?: string | undefined;
        reference?: string | undefined;
    }, {
        amount: number;
        currency: string;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        reason?: string | null | undefined;
        reference?: string | null | undefined;
    }> & Reached<"recordRefund", undefined>;
    edit: Command_2<{
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        without_return?: boolean | undefined;
        add?: {
            name: string;
            quantity: number;
            unit_price: number;
            discount?: number | undefined;
            kind?: "gift_card" | "tip" | undefined;
            weight_grams?: number | undefined;
            needs_weighing?: boolean | undefined;
            options?: Record<string, string> | undefined;
            requires_shipping?: boolean | undefined;
            tax?: number | undefined;
            hs_code?: string | undefined;
            origin_country?: string | undefined;
            warehouse?: string | undefined;
            sku?: string | undefined;
        }[] | undefined;
        remove?: {
            line: number;
            quantity: number;
        }[] | undefined;
        credit?: {
            line: number;
            quantity: number;
        }[] | undefined;
        shipping?: number | undefined;
        shipping_tax?: number | undefined;
        adjustment?: number | undefined;
        paid_by_gift_card?: number | undefined;
        payment_terms?: "prepaid" | "on_delivery" | "invoice" | "authorized" | undefined;
        requires_shipping?: boolean | undefined;
        payment?: {
            amount: number;
            currency: string;
            reference?: string | undefined;
        } | undefined;
        refund?: {
            amount: number;
            currency: string;
            reason?: string | undefined;
            reference?: string | undefined;
        } | undefined;
        reason?: string | undefined;
    }, {
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        without_return?: boolean | null | undefined;
        add?: {
            name: string;
            quantity: number;
            unit_price: number;
            discount?: number | null | undefined;
            kind?: "gift_card" | "tip" | null | undefined;
            weight_grams?: number | null | undefined;
            needs_weighing?: boolean | null | undefined;
            options?: Record<string, string> | null | undefined;
            requires_shipping?: boolean | null | undefined;
            tax?: number | null | undefined;
            hs_code?: string | null | undefined;
            origin_country?: string | null | undefined;
            warehouse?: string | null | undefined;
            sku?: string | null | undefined;
        }[] | null | undefined;
        remove?: {
            line: number;
            quantity: number;
        }[] | null | undefined;
        credit?: {
            line: number;
            quantity: number;
        }[] | null | undefined;
        shipping?: number | null | undefined;
        shipping_tax?: number | null | undefined;
        adjustment?: number | null | undefined;
        paid_by_gift_card?: number | null | undefined;
        payment_terms?: "prepaid" | "on_delivery" | "invoice" | "authorized" | null | undefined;
        requires_shipping?: boolean | null | undefined;
        payment?: {
            amount: number;
            currency: string;
            reference?: string | null | undefined;
        } | null | undefined;
        refund?: {
            amount: number;
            currency: string;
            reason?: string | null | undefined;
            reference?: string | null | undefined;
        } | null | undefined;
        reason?: string | null | undefined;
    }> & Reached<"edit", undefined>;
    request_return: Command_2<{
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        reason?: string | undefined;
        warehouse?: string | undefined;
        label?: boolean | undefined;
        mail_label?: boolean | undefined;
        parcels?: Parcel[] | undefined;
        ship_with?: {
            carrier: string;
            service?: string | undefined;
        } | undefined;
    }, {
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        reason?: string | null | undefined;
        warehouse?: string | null | undefined;
        label?: boolean | null | undefined;
        mail_label?: boolean | null | undefined;
        parcels?: Parcel[] | null | undefined;
        ship_with?: {
            carrier: string;
            service?: string | null | undefined;
        } | null | undefined;
    }> & Reached<"requestReturn", undefined>;
    receive_return: Command_2<{
        return: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        lines?: {
            line: number;
            quantity: number;
        }[] | undefined;
    }, {
        return: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        lines?: {
            line: number;
            quantity: number;
        }[] | null | undefined;
    }> & Reached<"receiveReturn", "return">;
    cancel_return: Command_2<{
        return: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
    }, {
        return: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
    }> & Reached<"cancelReturn", "return">;
    settle_return: Command_2<{
        return: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        lines?: {
            line: number;
            quantity: number;
        }[] | undefined;
        fee?: number | undefined;
        refund?: {
            amount: number;
            currency: string;
            reference?: string | undefined;
        } | undefined;
        reason?: string | undefined;
    }, {
        return: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        lines?: {
            line: number;
            quantity: number;
        }[] | null | undefined;
        fee?: number | null | undefined;
        refund?: {
            amount: number;
            currency: string;
            reference?: string | null | undefined;
        } | null | undefined;
        reason?: string | null | undefined;
    }> & Reached<"settleReturn", "return">;
    confirm_label: Command_2<{
        shipment: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        tracking_number?: string | undefined;
    }, {
        shipment: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        tracking_number?: string | null | undefined;
    }> & Reached<"confirmLabel", "shipment">;
    move: Command_2<{
        shipment: number;
        warehouse: string;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
    }, {
        shipment: number;
        warehouse: string;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
    }> & Reached<"moveShipment", "shipment">;
    comment: Command_2<{
        text: string;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
    }, {
        text: string;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
    }> & Reached<"comment", undefined>;
    tag: Command_2<{
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        add?: string[] | undefined;
        remove?: string[] | undefined;
    }, {
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        add?: string[] | null | undefined;
        remove?: string[] | null | undefined;
    }> & Reached<"tag", undefined>;
    hold: Command_2<{
        reason: string;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        until?: string | undefined;
    }, {
        reason: string;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        until?: string | null | undefined;
    }> & Reached<"hold", undefined>;
    release_hold: Command_2<{
        hold: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
    }, {
        hold: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
    }> & Reached<"releaseHold", "hold">;
};
declare const commandShape: z.ZodObject<{
    expected_version: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    occurred_at: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    event: z.ZodString;
    shipment: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    to: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    data: z.ZodOptional<z.ZodType<JsonObject | undefined, Record<string, unknown> | null, z.core.$ZodTypeInternals<JsonObject | undefined, Record<string, unknown> | null>>>;
}, z.core.$strict>;
declare interface CommentInput {
    text: string;
    expected_version?: number;
    occurred_at?: string;
}
declare interface CommonData extends Origin {
    rule?: string;
    hooks?: string[];
    hook_shipments?: (number | null)[];
    entries?: LedgerEntry[];
}
declare interface CommonOptions<R> extends RuleOptions<R> {
    allowNil?: boolean;
    allowBlank?: boolean;
    message?: Message<R>;
}
declare type Comparable = number | bigint | string | Date;
declare type ComparisonOptions<R = unknown, V = unknown> = BoundOptions<R, V>;
declare const COMPARISONS: {
    greaterThan: {
        type: string;
        less: boolean;
        same: boolean;
        more: boolean;
    };
    greaterThanOrEqualTo: {
        type: string;
        less: boolean;
        same: boolean;
        more: boolean;
    };
    equalTo: {
        type: string;
        less: boolean;
        same: boolean;
        more: boolean;
    };
    lessThan: {
        type: string;
        less: boolean;
        same: boolean;
        more: boolean;
    };
    lessThanOrEqualTo: {
        type: string;
        less: boolean;
        same: boolean;
        more: boolean;
    };
    otherThan: {
        type: string;
        less: boolean;
        same: boolean;
        more: boolean;
    };
};
declare type Condition<R> = ((record: R) => unknown) | Path<R> | MethodName<R, () => unknown>;
declare type Condition_2 = z.output<typeof conditionShape>;
declare const conditionShape: z.ZodObject<{
    field: z.ZodString;
    op: z.ZodEnum<{
        in: "in";
        is: "is";
        is_not: "is_not";
        contains: "contains";
        starts_with: "starts_with";
        at_least: "at_least";
        at_most: "at_most";
        is_blank: "is_blank";
        differs_from: "differs_from";
    }>;
    value: z.ZodOptional<z.ZodType<string | number | boolean | (string | number | boolean)[] | undefined, string | number | boolean | (string | number | boolean)[] | null, z.core.$ZodTypeInternals<string | number | boolean | (string | number | boolean)[] | undefined, string | number | boolean | (string | number | boolean)[] | null>>>;
}, z.core.$strict>;
declare interface Config extends FulfilmentOptions {
    workflows?: readonly Workflow[];
    hooks?: HookDefinitions;
    projections?: Record<string, Projection>;
    gateTimeoutMs?: number;
    defaultParcelGrams?: number;
    webhooks?: WebhookOptions;
    retention?: Retention;
}
declare interface ConfirmationOptions {
    caseSensitive?: boolean;
}
declare interface ConfirmLabelInput {
    tracking_number?: string;
    expected_version?: number;
    occurred_at?: string;
}
declare class ConnectionError extends Error {
    name: string;
    readonly idempotencyKey: string | undefined;
    constructor(url: URL, cause: unknown, idempotencyKey?: string);
}
declare interface Contents extends Omit<Shown, Rare>, Partial<Pick<Shown, Rare>> {
}
declare const contentsSchema: z.ZodObject<{
    tags: z.ZodArray<z.ZodString>;
    paid_by_gift_card: z.ZodOptional<z.ZodInt>;
    total: z.ZodInt;
    metadata: z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>;
    shipping: z.ZodInt;
    shipping_tax: z.ZodInt;
    tax: z.ZodInt;
    tax_included: z.ZodBoolean;
    discount: z.ZodInt;
    adjustment: z.ZodInt;
    payment_terms: z.ZodEnum<{
        prepaid: "prepaid";
        on_delivery: "on_delivery";
        invoice: "invoice";
        authorized: "authorized";
    }>;
    requires_shipping: z.ZodBoolean;
    priority: z.ZodBoolean;
    currency: z.ZodString;
    lines: z.ZodArray<z.ZodObject<{
        sku: z.ZodOptional<z.ZodString>;
        kind: z.ZodOptional<z.ZodEnum<{
            gift_card: "gift_card";
            tip: "tip";
        }>>;
        weight_grams: z.ZodOptional<z.ZodInt>;
        needs_weighing: z.ZodOptional<z.ZodBoolean>;
        options: z.ZodOptional<z.ZodType<Record<string, string>, Record<string, string>, z.core.$ZodTypeInternals<Record<string, string>, Record<string, string>>>>;
        requires_shipping: z.ZodOptional<z.ZodBoolean>;
        tax: z.ZodOptional<z.ZodInt>;
        hs_code: z.ZodOptional<z.ZodString>;
        origin_country: z.ZodOptional<z.ZodString>;
        warehouse: z.ZodOptional<z.ZodString>;
        quantity: z.ZodInt;
        discount: z.ZodInt;
        name: z.ZodString;
        unit_price: z.ZodInt;
    }, z.core.$strip>>;
    customer: z.ZodNullable<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        email: z.ZodOptional<z.ZodString>;
        phone: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    shipping_address: z.ZodNullable<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        company: z.ZodOptional<z.ZodString>;
        line1: z.ZodOptional<z.ZodString>;
        line2: z.ZodOptional<z.ZodString>;
        city: z.ZodOptional<z.ZodString>;
        region: z.ZodOptional<z.ZodString>;
        postal_code: z.ZodOptional<z.ZodString>;
        country: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    billing_address: z.ZodNullable<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        company: z.ZodOptional<z.ZodString>;
        line1: z.ZodOptional<z.ZodString>;
        line2: z.ZodOptional<z.ZodString>;
        city: z.ZodOptional<z.ZodString>;
        region: z.ZodOptional<z.ZodString>;
        postal_code: z.ZodOptional<z.ZodString>;
        country: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    ship_by: z.ZodNullable<z.ZodString>;
    reference: z.ZodNullable<z.ZodString>;
    shop: z.ZodNullable<z.ZodString>;
    shop_number: z.ZodNullable<z.ZodString>;
    shipping_method: z.ZodNullable<z.ZodString>;
    note: z.ZodNullable<z.ZodString>;
}, z.core.$strip>;
declare type Context = string | readonly string[];
declare type Contexts = readonly string[];
declare function createClient<Flow extends TypedWorkflow = never>(options: ClientOptions): [
    Flow
] extends [
    never
] ? Client : ClientOf<Flow>;
declare function createClient(options: ClientOptions): Client;
declare interface Created extends StateFacts, Site {
    shipment: number;
    state: string;
    lines: Units[];
    cause: Cause;
    from?: number;
    replaces?: number;
}
declare function createWaybill(options: WaybillOptions): Promise<Waybill>;
declare interface Currency {
    code: string;
    minor_units: number;
}
declare type Custom<R, Keys> = {
    [K in keyof Keys]?: (Keys[K] & CommonOptions<R>) | CustomShortcut<Keys[K]> | false | null;
};
declare interface Customer extends z.infer<typeof customerSchema> {
}
declare type Customer_2 = {
    name?: string;
    email?: string;
    phone?: string;
};
declare const customerSchema: z.ZodObject<{
    name: z.ZodOptional<z.ZodString>;
    email: z.ZodOptional<z.ZodString>;
    phone: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
declare type CustomShortcut<Options> = (object extends Options ? true : false) | Options[keyof Options & "with"] | Options[keyof Options & "in"];
declare interface CustomValidators {
}
declare interface Damage extends Finding {
    order_id: string | null;
}
declare type Data = Record<string, unknown>;
declare type DataField<Input> = unknown extends Input ? Pick<Command_3, "data"> : Record<string, never> extends Input ? {
    data?: Input;
} : {
    data: Input;
};
declare type DataOf<Declared> = Declared extends EventType<infer Lasting, infer Personal> ? Lasting & ([
    Personal
] extends [
    never
] ? unknown : Partial<Omit<Personal, keyof Lasting>>) : never;
declare type DataSchema = StandardSchema<unknown, unknown>;
declare interface Deadline extends z.infer<typeof deadline> {
}
declare const deadline: z.ZodObject<{
    at: z.ZodString;
    event: z.ZodString;
    data: z.ZodOptional<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>;
    refused: z.ZodOptional<z.ZodLiteral<true>>;
}, z.core.$strip>;
declare interface DeadlineDefinition<Event extends string = string> {
    after: Duration;
    event: Event;
    data?: Record<string, unknown>;
}
declare interface DecideOptions {
    record?: (data: Data, schema?: DataSchema) => object;
    model?: string;
}
declare class DeclarationError extends Error {
    readonly name = "DeclarationError";
}
declare abstract class Declarations<R, Local> implements ModelInfo {
    #private;
    readonly name: string;
    readonly modelClass: ModelInfo["modelClass"];
    validates<A extends Path<R>>(attributes: OneOrMore<A>, validations: NoInfer<Validations<R, ValueAt<R, A>, Local>>, shared?: CommonOptions<R>): this;
    validatesStrictly<A extends Path<R>>(attributes: OneOrMore<A>, validations: NoInfer<Validations<R, ValueAt<R, A>, Local>>, shared?: CommonOptions<R>): this;
    validate(rule: ValidatorFunction<R, ErrorsOf<R>> | MethodName<R, (errors: never) => unknown>, options?: RuleOptions<R>): this;
    validatesEach<A extends Path<R>>(attributes: OneOrMore<A>, each: (record: R, attribute: NoInfer<A>, value: ValueAt<R, A>, errors: ErrorsOf<R>) => Outcome, options?: Omit<CommonOptions<R>, "message">): this;
    validatesWith<const V extends OneOrMore<AnyValidator<R>>>(validators: V, ...[options]: OptionsArgument<NoInfer<OwnOptions<V>> & CommonOptions<R>>): this;
    validators(): Validator<never>[];
    validatorsOn(...attributes: Path<R>[]): EachValidator<never>[];
    clearValidators(): this;
    hasAttribute(name: string): boolean;
}
declare const defaultTrackingMail: TrackingMailTemplate;
declare type DefineCommand<Default, Words extends Vocabulary> = <Schema extends DataSchema = never, const State extends string = never, const Hook extends string = never, const Name extends string = never, Seen = Default>(definition?: {
    data?: Schema;
    from?: State | readonly State[];
    validatesWith?: readonly GateOn<NoInfer<OwnRecord<Seen, Name, OutputOf<WithData<Schema>>, Words>>>[];
    onCommand?: Hook | readonly Hook[];
    remember?: Name;
    packers?: boolean;
    without?: readonly object[];
}) => DefinedCommand<NoInfer<State>, NoInfer<Hook>, Seen> & NoInfer<WithData<Schema> & {
    remember: Name;
}>;
declare const defineCommand: DefineCommand<Stateful, AnyVocabulary>;
declare function defineConfig<Flows extends readonly Workflow[], Names extends string = never, const Types = Record<never, never>>(config: Omit<Config, "workflows" | "hooks" | "projections"> & {
    workflows: readonly [
        ...Flows
    ];
    hooks?: HooksOf<Flows[number], Names>;
    projections?: ProjectionsOf<Flows[number], Types>;
}): Config;
declare function defineConfig<const Types>(config: Omit<Config, "workflows" | "projections"> & {
    projections: ProjectionsOf<typeof orderWorkflow, Types>;
}): Config;
declare function defineConfig(config: Config): Config;
declare interface DefinedCommand<State = string, Hook = string, Seen = unknown> {
    "~own": [
        Seen
    ] | object;
    from: State | readonly State[];
    onCommand: Hook | readonly Hook[];
}
declare const defineOwnCommand: DefineCommand<GateRecord, OrderVocabulary>;
declare function defineProjection<Flow = typeof orderWorkflow, const Type extends string = string>(projection: ProjectionOf<Flow, Type>, workflow?: Flow): Projection;
declare type DefineWorkflow<Subject extends Stateful, Words extends Vocabulary = AnyVocabulary> = {
    <const State extends string, const Event extends string, const Hook extends string = string, const Events = object, const Commands = object, Early = object>(definition: Omit<WorkflowDefinition<State, Event, Hook, Subject, Words>, "events" | "commands"> & {
        events: object;
    } & WrittenWithOwn<Events, Commands, Early, Event, {
        state: State;
        hook: Hook;
        subject: Subject;
        words: Words;
        steps: never;
        more: object;
    }>): Workflow<State, Event, Hook, Subject, WordsWithOwn<Commands, Words>, SignaturesWithOwn<Events, Commands, Words>> & Predicates<State>;
    <const State extends string, const Event extends string, const Hook extends string = string, const Events = object, const Commands = object>(definition: Omit<WorkflowDefinition<State, Event, Hook, Subject, Words>, "events" | "commands"> & Written<Events, Commands, Event, {
        state: State;
        hook: Hook;
        subject: Subject;
        words: Words;
        steps: never;
        more: object;
    }>): Workflow<State, Event, Hook, Subject, Words, SignaturesOf<Events, Commands, Words>> & Predicates<State>;
    <const State extends string, const Event extends string, const Hook extends string = string>(definition: WorkflowDefinition<State, Event, Hook, Subject, Words>): Workflow<State, Event, Hook, Subject, Words> & Predicates<State>;
};
declare const defineWorkflow: DefineWorkflow<GateRecord<Data>, OrderVocabulary>;
declare const defineWorkflow_2: DefineWorkflow<Stateful>;
declare interface Detail {
    [option: string]: unknown;
    error: string;
}
declare interface Difference {
    order_id: string;
    reference: string | null;
    seq: number;
    command: string;
    state: string | null;
    recorded_at: string;
    outcome: "refused" | "elsewhere" | "failed";
    full_messages: string[];
}
declare interface Dropping {
    without?: readonly object[];
}
declare interface DryRunOptions extends CommandOptions_2 {
    dryRun?: boolean;
}
declare type Duration = number | `${number} ${Unit}${"" | "s"}`;
declare type Dynamic<R, T> = T | ((record: R) => T | null | undefined);
declare type Each<Names> = Names extends readonly (infer Name)[] ? Name : Names;
declare abstract class EachValidator<R = unknown, Options extends object = object> extends Validator<R, Options & AttributesOption> {
    #private;
    readonly attributes: readonly string[];
    constructor(options: Options & AttributesOption & CommonOptions<R>);
    validate(record: R, errors: Errors, contexts?: Contexts): void | Promise<void>;
    abstract validateEach(record: R, attribute: string, value: unknown, errors: Errors, contexts: Contexts): void | Promise<void>;
}
declare const easypost: z.ZodObject<{
    apiKey: z.ZodString;
    baseUrl: z.ZodDefault<z.ZodPipe<z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>, z.ZodTransform<string, string>>>;
    service: z.ZodOptional<z.ZodString>;
    internationalService: z.ZodOptional<z.ZodString>;
    collectingCarriers: z.ZodDefault<z.ZodArray<z.ZodString>>;
    timeoutMs: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>;
declare const easyPostCarrier: Wrapping;
declare interface Edit {
    add?: Line[];
    remove?: Units[];
    credit?: Units[];
    shipping?: number;
    shipping_tax?: number;
    adjustment?: number;
    paid_by_gift_card?: number;
    payment_terms?: PaymentTerms;
    requires_shipping?: boolean;
}
declare interface Edited extends Edit {
    total: number;
    shipments?: Pick<ShipmentState, "number" | "lines">[];
    cancelled_shipments?: number[];
    raised?: number;
    returns?: ReturnCredit[];
    known?: {
        payment?: string;
        refund?: string;
    };
}
declare interface Entry<Lasting = object, Personal = object> {
    seq: number;
    version: number;
    type: string;
    occurred_at: string;
    recorded_at: string;
    data: Lasting & CommonData;
    personal?: Personal;
    command?: RecordedCommand;
    isInputLasting?: boolean;
}
declare interface ErasureOptions {
    eraseAfterDays?: number;
    dryRun?: boolean;
}
declare interface ErasureReport {
    erased: number;
    kept: Record<"money" | "returns" | "hooks" | "attention" | "damaged" | "failed", number>;
}
declare interface ErrorOptions_2 {
    readonly [option: string]: unknown;
    readonly message?: Message;
    readonly strict?: Strict;
    readonly localize?: (locale: string) => Record<string, unknown>;
}
declare class Errors<Attribute extends string = string> implements Iterable<AttributeError> {
    #private;
    readonly record: unknown;
    readonly model: string;
    readonly locale: string;
    readonly parent: Errors | undefined;
    constructor(record?: unknown, options?: ErrorsOptions);
    static fromReport(report: Report_2): Errors;
    add(attribute: Attribute, type?: string, options?: ErrorOptions_2): AttributeError;
    import(error: AttributeError, as?: {
        attribute?: Attribute;
        type?: string;
    }): void;
    merge(other: Errors): void;
    copy(other: Errors): void;
    inLocale(locale: string): Errors<Attribute>;
    delete(attribute: Attribute, type?: string | null, options?: ErrorOptions_2): string[] | null;
    clear(): void;
    get size(): number;
    isEmpty(): boolean;
    [Symbol.iterator](): Iterator<AttributeError>;
    where(attribute: Attribute, type?: string | null, options?: ErrorOptions_2): AttributeError[];
    include(attribute: Attribute): boolean;
    added(attribute: Attribute, type?: string, options?: ErrorOptions_2): boolean;
    ofKind(attribute: Attribute, type?: string): boolean;
    attributeNames(): string[];
    groupByAttribute(): Record<string, AttributeError[]>;
    messages(): Record<string, string[]>;
    messagesFor(attribute: Attribute): string[];
    details(): Record<string, Detail[]>;
    fullMessages(): string[];
    fullMessagesFor(attribute: Attribute): string[];
    fullMessage(attribute: Attribute, message: string): string;
    generateMessage(attribute: Attribute, type?: string, options?: ErrorOptions_2): string;
    humanAttributeName(attribute: Attribute): string;
    toHash(fullMessages?: boolean): Record<string, string[]>;
    asJson({ fullMessages }?: {
        fullMessages?: boolean;
    }): Record<string, string[]>;
    toJSON(): Record<string, string[]>;
    report(): Report_2;
}
declare type ErrorsOf<R> = Errors<Path<R> | `${Path<R>}_confirmation` | "base">;
declare interface ErrorsOptions {
    model?: string;
    locale?: string;
    parent?: Errors;
}
declare type EventData<Kept> = unknown extends Kept ? JsonObject : OneOf<Kept>;
declare interface EventFilter extends z.input<typeof eventFilterShape> {
}
declare interface EventFilter_2 {
    type?: string;
    order_id?: string;
    actor?: string;
    from?: Date | string;
    to?: Date | string;
}
declare const eventFilterShape: z.ZodObject<{
    type: z.ZodOptional<z.ZodString>;
    order_id: z.ZodOptional<z.ZodString & z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>>;
    actor: z.ZodOptional<z.ZodString>;
    from: z.ZodOptional<z.ZodType<string, string | Date, z.core.$ZodTypeInternals<string, string | Date>>>;
    to: z.ZodOptional<z.ZodType<string, string | Date, z.core.$ZodTypeInternals<string, string | Date>>>;
}, z.core.$strict>;
declare type EventOf<Type, Data> = Type extends unknown ? Omit<OrderEvent, "type" | "data"> & {
    type: Type;
    data: Data & Omit<CommonData, keyof Data>;
} : never;
declare class Events {
    #private;
    list({ limit, sort, ...query }?: FeedQuery): Promise<FeedPage>;
    follow({ signal, ...query }?: FollowOptions): AsyncGenerator<FeedEntry, void>;
}
declare const events: {
    "inbound.failed": EventType<{
        delivery_id: string;
        shop_id?: string;
        shop?: string;
        shop_number?: string;
    } & Data, object>;
    "inbound.applied": EventType<{
        delivery_id: string;
        shop_id?: string;
        shop?: string;
        shop_number?: string;
    } & Data, object>;
    "inbound.dismissed": EventType<{
        delivery_id: string;
        shop_id?: string;
        shop?: string;
        shop_number?: string;
    } & Data, never>;
    "hook.succeeded": EventType<HookData, {
        result: Json;
    }>;
    "hook.failed": EventType<HookData, {
        error: string | null;
    }>;
    "hook.skipped": EventType<HookData, never>;
    "hook.retried": EventType<HookData & {
        new_address?: true;
    }, never>;
    "order.commented": EventType<{
        rule?: string;
    }, {
        text: string;
    }>;
    "order.tagged": EventType<TagChange & {
        rule?: string;
    }, never>;
    "hold.added": EventType<{
        hold: number;
        until?: string;
        rule?: string;
    }, {
        reason: string;
    }>;
    "hold.released": EventType<{
        hold: number;
    }, never>;
    "shipping.chosen": EventType<{
        rule: string;
        ship_with?: CarrierChoice | null;
        box?: string | null;
        box_lines?: number[];
    }, never>;
    "rule.failed": EventType<{
        rule: string;
        action: string;
        reason: string;
    }, never>;
    "return.requested": EventType<Requested, {
        reason?: string;
    }>;
    "return.received": EventType<{
        return: number;
        lines: Units[];
    }, never>;
    "return.settled": EventType<{
        return: number;
        amount_credited: number;
        amount_refunded: number;
    }, {
        reason: string;
    }>;
    "return.cancelled": EventType<{
        return: number;
    }, never>;
    "payment.received": EventType<Payment & {
        with?: "edit";
    }, {
        reason?: string;
    }>;
    "payment.refunded": EventType<Payment & {
        with?: "edit";
    }, {
        reason?: string;
    }>;
    "order.edited": EventType<Edited, {
        reason?: unknown;
        add?: Line[];
    }>;
    "shipment.created": EventType<Created, never>;
    "shipment.moved": EventType<Site & {
        shipment: number;
        warehouse: string;
        from_warehouse: string;
        moved_lines?: number[];
    }, never>;
    "shipment.joined": EventType<{
        shipment: number;
        from: number;
        lines: Units[];
    }, never>;
    "order.routed": EventType<{
        routes: Omit<Route, "rule">[];
        rule?: string;
        moved?: Route[];
    }, never>;
    "label.confirmed": EventType<{
        shipment: number;
    }, never>;
    "label.void_requested": EventType<StrayLabels, never>;
    "deadline.refused": EventType<{
        event: string;
        at: string;
        shipment?: number;
    }, {
        full_messages: string[];
    }>;
    "order.placed": EventType<Omit<Contents, "metadata" | "customer" | "shipping_address" | "billing_address" | "note"> & StateFacts & ShopFacts & Pick<Progress, "workflow" | "state"> & Pick<StoredContents, "warehouse"> & {
        first_shipment?: Site;
    }, Partial<PersonalContents & Pick<Contents, "lines">>>;
    "order.amended": EventType<Amended, AmendedPersonally>;
    "order.migrated": EventType<Migrated & Pick<Progress, "workflow"> & {
        from_version: number;
        from: string;
        shipments?: Migrated[];
    }, never>;
    "order.revived": EventType<StateFacts & {
        state: string;
    }, never>;
    "order.erased": EventType<object, never>;
};
declare interface Events_2 {
    list(filter?: EventFilter_2 & {
        sort?: "oldest" | "newest";
    }): Listing<OrderEvent_2>;
    follow(options?: FollowOptions_2): AsyncGenerator<FeedEntry_2, void>;
    actors(): Listing<{
        actor: string;
    }>;
    export(options?: ReadOptions & EventFilter_2 & {
        format?: "csv" | "ndjson";
    }): Promise<File>;
}
declare const eventSchema: z.ZodObject<{
    id: z.ZodString;
    order_id: z.ZodString;
    seq: z.ZodInt;
    version: z.ZodInt;
    type: z.ZodString;
    occurred_at: z.ZodString;
    recorded_at: z.ZodString;
    actor: z.ZodString;
    request_id: z.ZodNullable<z.ZodString>;
    data: z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>;
    command: z.ZodOptional<z.ZodObject<{
        name: z.ZodString;
        role: z.ZodOptional<z.ZodEnum<{
            viewer: "viewer";
            packer: "packer";
            operator: "operator";
            admin: "admin";
        }>>;
        input: z.ZodOptional<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>;
        transformed: z.ZodOptional<z.ZodLiteral<true>>;
        ungated: z.ZodOptional<z.ZodLiteral<true>>;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare interface EventType<Lasting = object, Personal = object> {
    title: string;
    fold?(record: NextRecord, event: Entry<Lasting, Personal>, before: OrderRecord): void;
}
declare type ExpectedEvent = string | {
    type: string;
    data?: object;
};
declare interface Extension<State extends string = string, Event extends string = string, Hook extends string = string, Subject = Stateful, NewState extends string = string, NewEvent extends string = string, NewHook extends string = string, Words extends Vocabulary = AnyVocabulary> {
    name?: string;
    version?: number;
    states?: readonly NewState[];
    hooks?: readonly NewHook[];
    events?: {
        readonly [E in NewEvent]: readonly (TransitionDefinition<NoInfer<State | NewState>, NoInfer<Hook | NewHook>, Subject> & Dropping)[];
    };
    deadlines?: WorkflowDefinition<State | NoInfer<NewState>, Event | NoInfer<NewEvent>>["deadlines"];
    meanings?: WorkflowDefinition<State | NoInfer<NewState>, string, string, Subject, Words>["meanings"];
    commands?: WorkflowDefinition<string, string, Hook | NoInfer<NewHook>, Subject, Words>["commands"];
}
declare type Facts = {
    [Name in keyof typeof factShapes]?: z.output<(typeof factShapes)[Name]>;
};
declare const factShapes: {
    payment: z.ZodOptional<z.ZodType<{
        amount: number;
        currency: string;
        reference?: string | undefined;
    } | undefined, {
        amount: number;
        currency: string;
        reference?: string | null | undefined;
    } | null, z.core.$ZodTypeInternals<{
        amount: number;
        currency: string;
        reference?: string | undefined;
    } | undefined, {
        amount: number;
        currency: string;
        reference?: string | null | undefined;
    } | null>>>;
    picked: z.ZodOptional<z.ZodType<{
        line: number;
        quantity: number;
    }[] | undefined, {
        line: number;
        quantity: number;
    }[] | null, z.core.$ZodTypeInternals<{
        line: number;
        quantity: number;
    }[] | undefined, {
        line: number;
        quantity: number;
    }[] | null>>>;
    backorder: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    parcels: z.ZodOptional<z.ZodType<Parcel[] | undefined, Parcel[] | null, z.core.$ZodTypeInternals<Parcel[] | undefined, Parcel[] | null>>>;
    confirm_address: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    ship_with: z.ZodOptional<z.ZodType<{
        carrier: string;
        service?: string | undefined;
    } | undefined, {
        carrier: string;
        service?: string | null | undefined;
    } | null, z.core.$ZodTypeInternals<{
        carrier: string;
        service?: string | undefined;
    } | undefined, {
        carrier: string;
        service?: string | null | undefined;
    } | null>>>;
    tracking_number: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    carrier: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
};
declare interface Failure {
    kind: (typeof failureKinds)[number];
    count: number;
    name: string | null;
    order_id: string | null;
}
declare const failureKinds: readonly [
    "damaged_orders",
    "dead_hooks",
    "failing_hooks",
    "failed_inbound",
    "waiting_inbound",
    "failing_tracking",
    "disabled_endpoints",
    "dead_webhooks",
    "failing_webhooks",
    "overdue_hooks",
    "overdue_deadlines",
    "overdue_webhooks"
];
declare interface FeedEntry {
    event: OrderEvent;
    cursor: string;
}
declare interface FeedEntry_2 {
    event: OrderEvent_2;
    cursor: string;
}
declare type FeedPage = Page<OrderEvent>;
declare interface FeedQuery extends EventFilter {
    after?: string;
    limit?: number;
    sort?: "oldest" | "newest";
}
declare const FIELDS: ("metadata" | "customer" | "shipping_address" | "billing_address" | "shipping_method" | "note" | "priority" | "ship_by")[];
declare interface Finding {
    seq: number | null;
    message: string;
}
declare interface FollowOptions extends EventFilter {
    after?: string;
    signal?: AbortSignal;
}
declare interface FollowOptions_2 extends EventFilter_2, ReadOptions {
    after?: string;
    onConnection?: (connected: boolean) => void;
}
declare type FormatOptions<R = unknown> = ({
    with: Dynamic<R, RegExp>;
    without?: never;
} | {
    without: Dynamic<R, RegExp>;
    with?: never;
}) & {
    multiline?: boolean;
};
declare interface FulfilmentOptions extends Omit<z.input<typeof optionsShape>, "warehouse" | "ups" | "easypost"> {
    warehouse?: z.input<typeof warehouseOptions>;
    ups?: Partial<z.input<typeof ups>>;
    easypost?: Partial<z.input<typeof easypost>>;
}
declare type Gate<Subject> = GateOn<Subject & {
    data: Data;
}>;
declare type GateOn<Record> = Checking<Record>["check"] | Exclude<AnyValidator<never>, ValidatorFunction<never>>;
declare interface GateRecord<Sent = Data> extends Order, Pick<Facts, "picked" | "backorder" | "confirm_address"> {
    data: Sent;
    shop: GateShop;
    remembered: Memory;
    caller: Sender;
    called_at: string;
    readonly transaction?: Transaction;
}
declare interface Gates {
    names: readonly string[];
}
declare type GateShop = ShippingSettings & {
    name: string | null;
} & "In a gate, compare shop.name";
declare interface Given {
    when(command: WhenCommand, caller?: Partial<Sender>): Scenario;
    project(projection: Projection, options?: ProjectOptions): Promise<SentQuery[]>;
}
declare type GivenEvent = string | PastEvent | NamedCommand | NamedOwnCommand;
declare type Goods = Pick<Line, "name" | "quantity" | "options">;
declare interface Hold extends z.infer<typeof hold> {
}
declare const hold: z.ZodObject<{
    number: z.ZodInt;
    reason: z.ZodNullable<z.ZodString>;
    until: z.ZodNullable<z.ZodString>;
    released_at: z.ZodNullable<z.ZodString>;
}, z.core.$strip>;
declare interface Hold_2 {
    number: number;
    reason: string | null;
    until: string | null;
    released_at: string | null;
}
declare interface HoldInput {
    reason: string;
    until?: string;
    expected_version?: number;
    occurred_at?: string;
}
declare type Hook<Context> = Run<Context> | (Omit<HookDefinition, "run"> & {
    run?: Run<Context>;
});
declare interface Hook_2 {
    id: string;
    order_id: string;
    seq: number;
    hook: string;
    shipment?: number | null;
    status: HookStatus_2;
    attempts: number;
    due_at: string | null;
    failed_at?: string;
    result: Json_2;
    error: string | null;
}
declare interface HookContext {
    id: string;
    order: Order;
    shipment?: number;
    remembered?: Memory;
    event: OrderEvent;
    attempt: number;
    input: JsonObject;
    signal: AbortSignal;
    trace: TraceContext;
}
declare interface HookContextOf<Flow, Name extends SignaturesIn<Flow>["hook"]> extends Omit<HookContext, "event" | "remembered"> {
    event: Omit<OrderEvent, "data"> & {
        data: Name extends BuiltIn_4 ? JsonObject : EventData<KeptBy<SignaturesIn<Flow>, "hook", Name>>;
    };
    remembered: RememberedBy<SignaturesIn<Flow>, OrderVocabulary>;
}
declare interface HookData extends Partial<SkipReason> {
    hook: string;
    hook_id: string;
    attempts: number;
    shipment?: number;
    return?: number;
    superseded?: true;
    result?: LastingResult;
}
declare interface HookDefinition {
    run?: HookFunction;
    retry?: Partial<RetryPolicy>;
    timeoutMs?: number;
    concurrency?: number;
    perShipment?: boolean;
    once?: boolean;
    holds?: boolean;
    waits?: "turn" | "running" | "never";
}
declare type HookDefinitions = Record<string, HookFunction | HookDefinition>;
declare interface HookFilter extends PageQuery {
    order_id?: string;
    hook?: string;
    status?: HookStatus;
}
declare type HookFunction = (context: HookContext) => unknown;
declare interface HookRun extends Omit<z.infer<typeof hookSchema>, "shipment"> {
    shipment?: number | null;
}
declare class Hooks {
    private readonly database;
    private readonly store;
    private readonly waits;
    private readonly hookSet;
    private readonly shipping;
    list({ limit, after, order_id, ...filter }?: HookFilter): Promise<Page<HookRun>>;
    get(id: string): Promise<HookRun>;
    retry(id: string, call?: Call): Promise<HookRun>;
    skip(id: string, call?: Call): Promise<HookRun>;
    private find;
    private refuseUnknownName;
    private steer;
    private present;
}
declare interface Hooks_2 {
    list(filter?: {
        status?: HookStatus_2;
        hook?: string;
    }): Listing<Hook_2>;
    retry(id: string, options?: WriteOptions): Promise<Hook_2>;
    skip(id: string, options?: WriteOptions): Promise<Hook_2>;
}
declare const hookSchema: z.ZodObject<{
    id: z.ZodString;
    order_id: z.ZodString;
    seq: z.ZodInt;
    hook: z.ZodString;
    shipment: z.ZodNullable<z.ZodInt>;
    status: z.ZodEnum<{
        running: "running";
        dead: "dead";
        pending: "pending";
        succeeded: "succeeded";
        skipped: "skipped";
    }>;
    attempts: z.ZodInt;
    due_at: z.ZodNullable<z.ZodString>;
    failed_at: z.ZodOptional<z.ZodString>;
    result: z.ZodType<Json>;
    error: z.ZodNullable<z.ZodString>;
}, z.core.$strip>;
declare type HooksOf<Flow, Names extends string> = {
    [Name in Names]: string extends SignaturesIn<Flow>["hook"] ? Hook<HookContext> : Hook<Name extends SignaturesIn<Flow>["hook"] ? HookContextOf<Flow, Name> : HookContext>;
};
declare type HookStatus = "pending" | "running" | "succeeded" | "dead" | "skipped";
declare type HookStatus_2 = "pending" | "running" | "succeeded" | "dead" | "skipped";
declare interface Html {
    readonly [MARKUP]: string;
}
declare function html(strings: TemplateStringsArray, ...values: HtmlPart[]): Html;
declare type HtmlPart = Html | string | number | null | undefined | readonly HtmlPart[];
declare type IfNew<Name, Inherited, Then, Else> = [
    Extract<Inherited, {
        command: Name;
    }>
] extends [
    never
] ? Then : Else;
declare type Impersonal = "shipping_method" | "ship_by" | "priority";
declare interface ImportOptions extends ImportSettings, ReadOptions {
    onProgress?: (progress: ImportProgress) => void;
}
declare interface ImportPreview {
    columns: {
        heading: string;
        samples: string[];
        field: string | null;
        doubt: string | null;
    }[];
    missing: string[][];
    statuses?: string[];
    states?: string[];
    orders: {
        reference: string | null;
        state: string;
        customer: string | null;
        lines: number;
        total: number;
        currency: string;
    }[];
}
declare interface ImportProgress {
    done: number;
    total: number;
}
declare interface ImportReport {
    format: "shopify" | "woocommerce" | "etsy" | "amazon" | "ebay" | "squarespace" | "plain" | "json";
    dry_run: boolean;
    created: number;
    skipped: number;
    rejected: number;
    problems: {
        row: number;
        reference: string | null;
        full_messages: string[];
    }[];
    notes: string[];
    imported_before?: {
        imported_at: string;
        actor: string;
        created: number;
        prefix: string | null;
        shop: string | null;
    };
    preview?: ImportPreview;
}
declare interface ImportSettings {
    currency?: string;
    shop?: string;
    prefix?: string;
    date_order?: "dmy" | "mdy";
    decimal?: "point" | "comma";
    time_zone?: string;
    encoding?: string;
    sheet?: string;
    map?: Record<string, string>;
    status?: Record<string, string>;
    ignore?: string[];
    format?: "plain";
    dry_run?: boolean;
    preview?: boolean;
}
declare interface Inbound {
    list(filter?: {
        status?: InboundDelivery["status"];
        order_id?: string;
        shop?: string;
    }): Listing<InboundDelivery>;
    get(id: string, options?: ReadOptions): Promise<InboundDelivery & {
        body: string | null;
    }>;
    apply(id: string, options?: WriteOptions): Promise<InboundDelivery>;
    dismiss(id: string, options?: WriteOptions): Promise<InboundDelivery>;
    erase(id: string, options?: WriteOptions): Promise<InboundDelivery>;
}
declare interface InboundDelivery {
    id: string;
    source: "shopify" | "woocommerce" | "stripe";
    shop?: string | null;
    topic: string;
    reference: string | null;
    order_id: string | null;
    status: "pending" | "applied" | "failed" | "dismissed";
    error: string | null;
    received_at: string;
    has_body?: boolean;
    dismissed_by?: string | null;
    dismissed_at?: string | null;
    restored_by?: string | null;
    restored_at?: string | null;
}
declare interface InboundSettings extends z.infer<typeof inboundSettingsShape> {
}
declare const inboundSettingsShape: z.ZodObject<{
    shopify: z.ZodOptional<z.ZodObject<{
        url: z.ZodOptional<z.ZodString>;
        accessToken: z.ZodOptional<z.ZodString>;
        clientId: z.ZodOptional<z.ZodString>;
        clientSecret: z.ZodOptional<z.ZodString>;
        secret: z.ZodOptional<z.ZodString>;
        prefix: z.ZodOptional<z.ZodString>;
        holdUnpaid: z.ZodOptional<z.ZodReadonly<z.ZodArray<z.ZodEnum<{
            on_delivery: "on_delivery";
            invoice: "invoice";
            authorized: "authorized";
        }>>>>;
        trackingMail: z.ZodOptional<z.ZodEnum<{
            waybill: "waybill";
            shop: "shop";
        }>>;
        pollEveryMs: z.ZodOptional<z.ZodInt>;
        pollBackDays: z.ZodOptional<z.ZodInt>;
        pluginFields: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodEnum<{
            gift_card: "gift_card";
            pickup_point: "pickup_point";
            gift_recipient: "gift_recipient";
            not_picked: "not_picked";
            ignore: "ignore";
        }>>>;
    }, z.core.$strict>>;
    woocommerce: z.ZodOptional<z.ZodObject<{
        consumerKey: z.ZodOptional<z.ZodString>;
        consumerSecret: z.ZodOptional<z.ZodString>;
        statuses: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodEnum<{
            cancelled: "cancelled";
            refunded: "refunded";
            pending: "pending";
            "on-hold": "on-hold";
            processing: "processing";
            completed: "completed";
        }>>>;
        secret: z.ZodOptional<z.ZodString>;
        prefix: z.ZodOptional<z.ZodString>;
        holdUnpaid: z.ZodOptional<z.ZodReadonly<z.ZodArray<z.ZodEnum<{
            on_delivery: "on_delivery";
            invoice: "invoice";
            authorized: "authorized";
        }>>>>;
        url: z.ZodOptional<z.ZodString>;
        trackingMail: z.ZodOptional<z.ZodEnum<{
            waybill: "waybill";
            shop: "shop";
        }>>;
        pollEveryMs: z.ZodOptional<z.ZodInt>;
        pollBackDays: z.ZodOptional<z.ZodInt>;
        pluginFields: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodEnum<{
            gift_card: "gift_card";
            pickup_point: "pickup_point";
            gift_recipient: "gift_recipient";
            not_picked: "not_picked";
            ignore: "ignore";
        }>>>;
    }, z.core.$strict>>;
    stripe: z.ZodOptional<z.ZodObject<{
        secret: z.ZodString;
    }, z.core.$strict>>;
}, z.core.$strict>;
declare type InputOf<Written, Else> = Written extends {
    data: StandardSchema<infer Input, unknown>;
} ? Input : "data" extends keyof Written ? unknown : Else;
declare type InputOf_2<Name extends CommandName> = [
    PartOf<Name>
] extends [
    never
] ? CommandInput<Name> : Omit<CommandInput<Name>, PartOf<Name>>;
declare type InputOf_3<Signatures extends Types["steps"], Event> = Signatures extends {
    event: Event;
} ? Signatures["input"] : never;
declare type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void ? All : never;
declare function isBlank(value: unknown): boolean;
declare type Item<V> = V extends readonly (infer Each)[] ? Each : V;
declare interface Job {
    start(): void;
    stop(): Promise<void>;
}
declare type Json = string | number | boolean | null | Json[] | JsonObject;
declare type Json_2 = string | number | boolean | null | Json_2[] | JsonObject_2;
declare interface JsonObject {
    [key: string]: Json;
}
declare interface JsonObject_2 {
    [key: string]: Json_2;
}
declare type KeptBy<Signatures extends Signature, Key extends "hook" | "remember", Name> = Signatures extends unknown ? Name extends Signatures[Key] ? Signatures["kept"] : never : never;
declare type Keys<T, Depth extends unknown[]> = {
    [K in keyof T & string]: T[K] extends Callable ? never : K | `${K}${Below<T[K], Depth>}`;
}[keyof T & string];
declare interface Keys_2 {
    list(): Listing<ApiKey>;
    create(key: NewApiKey, options?: WriteOptions): Promise<ApiKey & {
        key: string;
    }>;
    revoke(id: string, options?: ReadOptions): Promise<ApiKey>;
}
declare type KeysOf<Each> = Each extends unknown ? keyof Each : never;
declare type Known<Kept> = unknown extends Kept ? Data : Kept;
declare interface KnownWords {
    meanings: string[];
    commands: string[];
}
declare type Knows<In extends Scope, Own extends Signature> = {
    [Key in keyof Scope]: In[Key] | (Key extends "steps" ? Own : never);
};
declare interface Label extends z.infer<typeof label> {
}
declare const label: z.ZodObject<{
    reference: z.ZodString;
    carrier: z.ZodString;
    tracking_number: z.ZodString;
    tracking_numbers: z.ZodArray<z.ZodString>;
    service: z.ZodOptional<z.ZodString>;
    delivered_by: z.ZodOptional<z.ZodString>;
    tracking_links: z.ZodOptional<z.ZodArray<z.ZodString>>;
    format: z.ZodOptional<z.ZodLiteral<"zpl">>;
    wrong_sender: z.ZodOptional<z.ZodLiteral<true>>;
}, z.core.$strip>;
declare type Labelling = Pick<GateRecord, "requires_shipping" | "tracking_number" | "data"> & Partial<Pick<GateRecord, "shipments" | "shipment" | "currency">>;
declare interface LabelText {
    format: "text";
    order_reference: string;
    sender: string[];
    recipient: string[];
    phone: string | null;
    weights: string[];
}
declare class LabelValidator extends Validator<Labelling> {
    validate(order: Labelling, errors: Errors): void;
}
declare type LastingResult = MadeLabel | {
    references: string[];
} | {
    entries: LedgerEntry[];
};
declare type Leaf = string | number | bigint | boolean | symbol | Date | RegExp | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;
declare interface Ledger {
    balances(): Listing<Balance>;
    receivables(): Listing<Receivables>;
    journal(options?: ReadOptions & {
        from?: Date | string;
        to?: Date | string;
        currency?: string;
    }): Promise<File>;
}
declare type LedgerEntry = {
    account: string;
    currency: string;
    debit: number;
    credit: number;
};
declare interface LengthOptions<R = unknown> {
    minimum?: Dynamic<R, number>;
    maximum?: Dynamic<R, number>;
    is?: Dynamic<R, number>;
    in?: Range_2<number>;
    within?: Range_2<number>;
    tooShort?: Message<R>;
    tooLong?: Message<R>;
    wrongLength?: Message<R>;
}
declare interface Letter {
    subject: string;
    text: string;
    html: Html;
    from?: string;
}
declare interface Line extends z.infer<typeof lineSchema> {
}
declare interface Line_2 {
    sku?: string;
    discount: number;
    kind?: "gift_card" | "tip";
    weight_grams?: number;
    needs_weighing?: boolean;
    options?: {
        [k: string]: string;
    };
    requires_shipping?: boolean;
    tax?: number;
    hs_code?: string;
    origin_country?: string;
    warehouse?: string;
    name: string;
    quantity: number;
    unit_price: number;
}
declare const lineSchema: z.ZodObject<{
    sku: z.ZodOptional<z.ZodString>;
    kind: z.ZodOptional<z.ZodEnum<{
        gift_card: "gift_card";
        tip: "tip";
    }>>;
    weight_grams: z.ZodOptional<z.ZodInt>;
    needs_weighing: z.ZodOptional<z.ZodBoolean>;
    options: z.ZodOptional<z.ZodType<Record<string, string>, Record<string, string>, z.core.$ZodTypeInternals<Record<string, string>, Record<string, string>>>>;
    requires_shipping: z.ZodOptional<z.ZodBoolean>;
    tax: z.ZodOptional<z.ZodInt>;
    hs_code: z.ZodOptional<z.ZodString>;
    origin_country: z.ZodOptional<z.ZodString>;
    warehouse: z.ZodOptional<z.ZodString>;
    quantity: z.ZodInt;
    discount: z.ZodInt;
    name: z.ZodString;
    unit_price: z.ZodInt;
}, z.core.$strip>;
declare interface ListedShipment extends z.infer<typeof listedShipmentSchema> {
}
declare interface ListedShipment_2 {
    order_id: string;
    reference: string | null;
    shop: string | null;
    shop_number: string | null;
    version: number;
    workflow: {
        name: string;
        version: number;
    };
    number: number;
    shipment_count: number;
    state: string;
    previous_state: string | null;
    finished: boolean;
    cancelled: boolean;
    assembled: boolean;
    warehouse: string;
    external: boolean;
    carrier: string | null;
    tracking_number: string | null;
    has_label: boolean;
    label_replaced: boolean;
    shipping_method: string | null;
    recipient: string | null;
    country: string | null;
    units: number;
    parcel_count: number;
    ship_by: string | null;
    priority: boolean;
    tags: string[];
    held: boolean;
    late: boolean;
    needs_attention: boolean;
    created_at: string;
    entered_at: string;
    shipped_at: string | null;
}
declare const listedShipmentSchema: z.ZodObject<{
    order_id: z.ZodString;
    reference: z.ZodNullable<z.ZodString>;
    shop: z.ZodNullable<z.ZodString>;
    shop_number: z.ZodNullable<z.ZodString>;
    version: z.ZodInt;
    workflow: z.ZodObject<{
        name: z.ZodString;
        version: z.ZodInt;
    }, z.core.$strip>;
    number: z.ZodInt;
    shipment_count: z.ZodInt;
    state: z.ZodString;
    previous_state: z.ZodNullable<z.ZodString>;
    finished: z.ZodBoolean;
    cancelled: z.ZodBoolean;
    assembled: z.ZodBoolean;
    warehouse: z.ZodString;
    external: z.ZodBoolean;
    carrier: z.ZodNullable<z.ZodString>;
    tracking_number: z.ZodNullable<z.ZodString>;
    has_label: z.ZodBoolean;
    label_replaced: z.ZodBoolean;
    shipping_method: z.ZodNullable<z.ZodString>;
    recipient: z.ZodNullable<z.ZodString>;
    country: z.ZodNullable<z.ZodString>;
    units: z.ZodInt;
    parcel_count: z.ZodInt;
    ship_by: z.ZodNullable<z.ZodString>;
    priority: z.ZodBoolean;
    tags: z.ZodArray<z.ZodString>;
    held: z.ZodBoolean;
    late: z.ZodBoolean;
    needs_attention: z.ZodBoolean;
    created_at: z.ZodString;
    entered_at: z.ZodString;
    shipped_at: z.ZodNullable<z.ZodString>;
}, z.core.$strip>;
declare interface Listing<T> extends AsyncIterable<T> {
    page(options?: PageOptions): Promise<Page_2<T>>;
    all(options?: ReadOptions): Promise<T[]>;
}
declare interface Logger {
    debug: Write;
    info: Write;
    warn: Write;
    error: Write;
}
declare interface LongestWaits {
    waits: {
        order_id: string;
        reference: string | null;
        shipment: number;
        workflow: string;
        state: string;
        warehouse: string;
        held: boolean;
        since: string;
        seconds: number;
    }[];
    partial: boolean;
}
declare interface LongestWaitsFilter {
    workflow?: string;
    state?: string;
    shop?: string;
    warehouse?: string;
    limit?: number;
}
declare type MadeLabel = Label & {
    uncollected?: true;
};
declare interface MailPreview {
    from: string;
    reply_to: string | null;
    subject: string;
    text: string;
    html: string;
}
declare const MARKUP: unique symbol;
declare type Meaning = (typeof MEANINGS)[number];
declare const MEANINGS: readonly [
    "assembled",
    "shipped",
    "exception",
    "cancelled"
];
declare type Members<V> = readonly V[] | ReadonlySet<V> | Range_2<unknown extends V ? Comparable : V & Comparable>;
declare type MembershipOptions<R = unknown, V = unknown> = {
    in: Dynamic<R, Members<V>>;
    within?: never;
} | {
    within: Dynamic<R, Members<V>>;
    in?: never;
};
declare type Memory = Record<string, Remembered | undefined>;
declare type Message<R = never> = string | ((record: R, data: MessageData) => string);
declare interface MessageData {
    [option: string]: unknown;
    model: string;
    attribute: string;
    value: unknown;
    locale: string;
}
declare type MethodName<R, Signature> = {
    [K in keyof R]-?: R[K] extends Signature ? K : never;
}[keyof R] & string;
declare type MethodOf<Name extends CommandName> = [
    PartOf<Name>
] extends [
    never
] ? (id: string, input: InputOf_2<Name>, call?: Call) => Promise<Order> : (id: string, number: number, input?: InputOf_2<Name>, call?: Call) => Promise<Order>;
declare interface Migrated extends StateFacts {
    to: string;
    previous_state?: string;
}
declare abstract class Model {
    #private;
    get errors(): Errors;
    isValid(context?: Context): boolean;
    isValidAsync(context?: Context): Promise<boolean>;
    isInvalid(context?: Context): boolean;
    isInvalidAsync(context?: Context): Promise<boolean>;
    assertValid(context?: Context): void;
    assertValidAsync(context?: Context): Promise<void>;
}
declare interface ModelInfo {
    readonly name: string;
    readonly modelClass: (abstract new (...args: never[]) => unknown) | undefined;
}
declare interface Moment extends z.input<typeof momentShape> {
}
declare const momentShape: z.ZodObject<{
    version: z.ZodOptional<z.ZodInt>;
    at: z.ZodOptional<z.ZodType<string, string | Date, z.core.$ZodTypeInternals<string, string | Date>>>;
}, z.core.$strict>;
declare interface MoneyState {
    payment?: Payment;
    payments?: StoredPayment[];
    refunds?: StoredPayment[];
    raised?: number;
    unpaid_raise?: number;
    settled?: number;
    booked?: true;
    booked_as_paid?: true;
}
declare interface Moved extends Facts, StateFacts, Remembering {
    event: string;
    from: string;
    to: string;
    shipment?: number;
    kept?: Units[];
}
declare interface MoveShipmentInput {
    warehouse: string;
    expected_version?: number;
    occurred_at?: string;
}
declare type NamedCommand = {
    [Name in CommandName]: {
        command: Name;
    } & CommandInput<Name>;
}[CommandName];
declare type NamedOwnCommand = {
    command: string;
    data: Record<string, unknown>;
} & Omit<OwnCommandInput, "data">;
declare type NamesIn<Written, Key extends string> = Written extends {
    [K in Key]: infer Names;
} ? Each<Names> & string : never;
declare function negotiateLocale(header: string | null | undefined): string;
declare interface NestedOptions<V = unknown> {
    with: NestedRules<V> | ((item: V) => NestedRules<never>);
}
declare interface NestedRules<R> {
    readonly model: string;
    readonly run: (record: R, errors: Errors, context?: Contexts) => void | Promise<void>;
}
declare interface NewApiKey {
    name: string;
    role: Role_2;
}
declare type NewLine = {
    sku?: string | null;
    name: string;
    quantity: number;
    unit_price: number;
    discount?: number | null;
    kind?: ("gift_card" | "tip") | null;
    weight_grams?: number | null;
    needs_weighing?: boolean | null;
    options?: {
        [k: string]: string;
    } | null;
    requires_shipping?: boolean | null;
    tax?: number | null;
    hs_code?: string | null;
    origin_country?: string | null;
    warehouse?: string | null;
};
declare type NewOrder = z.input<typeof newOrderShape>;
declare interface NewOrder_2 {
    workflow?: string | null;
    reference?: string | null;
    currency: string;
    customer?: {
        name?: string | null;
        email?: string | null;
        phone?: string | null;
    } | null;
    shipping_address?: {
        name?: string | null;
        company?: string | null;
        line1?: string | null;
        line2?: string | null;
        city?: string | null;
        region?: string | null;
        postal_code?: string | null;
        country?: string | null;
    } | null;
    billing_address?: {
        name?: string | null;
        company?: string | null;
        line1?: string | null;
        line2?: string | null;
        city?: string | null;
        region?: string | null;
        postal_code?: string | null;
        country?: string | null;
    } | null;
    metadata?: JsonObject_2 | null;
    shop?: string | null;
    shop_number?: string | null;
    shipping_method?: string | null;
    note?: string | null;
    lines: NewLine[];
    shipping?: number | null;
    shipping_tax?: number | null;
    tax?: number | null;
    tax_included?: boolean | null;
    discount?: number | null;
    adjustment?: number | null;
    payment_terms?: PaymentTerms_2 | null;
    requires_shipping?: boolean | null;
    priority?: boolean | null;
    tags?: string[] | null;
    paid_by_gift_card?: number | null;
    ship_by?: string | null;
    occurred_at?: string | null;
}
declare const newOrderShape: z.ZodObject<{
    ship_by: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    occurred_at: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    paid_by_gift_card: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    shipping: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    shipping_tax: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    tax: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    tax_included: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    discount: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    adjustment: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    payment_terms: z.ZodOptional<z.ZodType<"prepaid" | "on_delivery" | "invoice" | "authorized" | undefined, "prepaid" | "on_delivery" | "invoice" | "authorized" | null, z.core.$ZodTypeInternals<"prepaid" | "on_delivery" | "invoice" | "authorized" | undefined, "prepaid" | "on_delivery" | "invoice" | "authorized" | null>>>;
    requires_shipping: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    priority: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    tags: z.ZodOptional<z.ZodType<string[] | undefined, string[] | null, z.core.$ZodTypeInternals<string[] | undefined, string[] | null>>>;
    lines: z.ZodType<{
        name: string;
        quantity: number;
        unit_price: number;
        discount?: number | undefined;
        kind?: "gift_card" | "tip" | undefined;
        weight_grams?: number | undefined;
        needs_weighing?: boolean | undefined;
        options?: Record<string, string> | undefined;
        requires_shipping?: boolean | undefined;
        tax?: number | undefined;
        hs_code?: string | undefined;
        origin_country?: string | undefined;
        warehouse?: string | undefined;
        sku?: string | undefined;
    }[], {
        name: string;
        quantity: number;
        unit_price: number;
        discount?: number | null | undefined;
        kind?: "gift_card" | "tip" | null | undefined;
        weight_grams?: number | null | undefined;
        needs_weighing?: boolean | null | undefined;
        options?: Record<string, string> | null | undefined;
        requires_shipping?: boolean | null | undefined;
        tax?: number | null | undefined;
        hs_code?: string | null | undefined;
        origin_country?: string | null | undefined;
        warehouse?: string | null | undefined;
        sku?: string | null | undefined;
    }[], z.core.$ZodTypeInternals<{
        name: string;
        quantity: number;
        unit_price: number;
        discount?: number | undefined;
        kind?: "gift_card" | "tip" | undefined;
        weight_grams?: number | undefined;
        needs_weighing?: boolean | undefined;
        options?: Record<string, string> | undefined;
        requires_shipping?: boolean | undefined;
        tax?: number | undefined;
        hs_code?: string | undefined;
        origin_country?: string | undefined;
        warehouse?: string | undefined;
        sku?: string | undefined;
    }[], {
        name: string;
        quantity: number;
        unit_price: number;
        discount?: number | null | undefined;
        kind?: "gift_card" | "tip" | null | undefined;
        weight_grams?: number | null | undefined;
        needs_weighing?: boolean | null | undefined;
        options?: Record<string, string> | null | undefined;
        requires_shipping?: boolean | null | undefined;
        tax?: number | null | undefined;
        hs_code?: string | null | undefined;
        origin_country?: string | null | undefined;
        warehouse?: string | null | undefined;
        sku?: string | null | undefined;
    }[]>>;
    shop: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    shop_number: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    shipping_method: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    note: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    customer: z.ZodOptional<z.ZodType<{
        name?: string | undefined;
        email?: string | undefined;
        phone?: string | undefined;
    } | undefined, {
        name?: string | null | undefined;
        email?: string | null | undefined;
        phone?: string | null | undefined;
    } | null, z.core.$ZodTypeInternals<{
        name?: string | undefined;
        email?: string | undefined;
        phone?: string | undefined;
    } | undefined, {
        name?: string | null | undefined;
        email?: string | null | undefined;
        phone?: string | null | undefined;
    } | null>>>;
    shipping_address: z.ZodOptional<z.ZodType<{
        name?: string | undefined;
        company?: string | undefined;
        line1?: string | undefined;
        line2?: string | undefined;
        city?: string | undefined;
        region?: string | undefined;
        postal_code?: string | undefined;
        country?: string | undefined;
    } | undefined, {
        name?: string | null | undefined;
        company?: string | null | undefined;
        line1?: string | null | undefined;
        line2?: string | null | undefined;
        city?: string | null | undefined;
        region?: string | null | undefined;
        postal_code?: string | null | undefined;
        country?: string | null | undefined;
    } | null, z.core.$ZodTypeInternals<{
        name?: string | undefined;
        company?: string | undefined;
        line1?: string | undefined;
        line2?: string | undefined;
        city?: string | undefined;
        region?: string | undefined;
        postal_code?: string | undefined;
        country?: string | undefined;
    } | undefined, {
        name?: string | null | undefined;
        company?: string | null | undefined;
        line1?: string | null | undefined;
        line2?: string | null | undefined;
        city?: string | null | undefined;
        region?: string | null | undefined;
        postal_code?: string | null | undefined;
        country?: string | null | undefined;
    } | null>>>;
    billing_address: z.ZodOptional<z.ZodType<{
        name?: string | undefined;
        company?: string | undefined;
        line1?: string | undefined;
        line2?: string | undefined;
        city?: string | undefined;
        region?: string | undefined;
        postal_code?: string | undefined;
        country?: string | undefined;
    } | undefined, {
        name?: string | null | undefined;
        company?: string | null | undefined;
        line1?: string | null | undefined;
        line2?: string | null | undefined;
        city?: string | null | undefined;
        region?: string | null | undefined;
        postal_code?: string | null | undefined;
        country?: string | null | undefined;
    } | null, z.core.$ZodTypeInternals<{
        name?: string | undefined;
        company?: string | undefined;
        line1?: string | undefined;
        line2?: string | undefined;
        city?: string | undefined;
        region?: string | undefined;
        postal_code?: string | undefined;
        country?: string | undefined;
    } | undefined, {
        name?: string | null | undefined;
        company?: string | null | undefined;
        line1?: string | null | undefined;
        line2?: string | null | undefined;
        city?: string | null | undefined;
        region?: string | null | undefined;
        postal_code?: string | null | undefined;
        country?: string | null | undefined;
    } | null>>>;
    metadata: z.ZodOptional<z.ZodType<JsonObject | undefined, Record<string, unknown> | null, z.core.$ZodTypeInternals<JsonObject | undefined, Record<string, unknown> | null>>>;
    workflow: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    reference: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    currency: z.ZodString;
}, z.core.$strict>;
declare type NewPayment = InputOf_2<"payment">;
declare interface NewPayment_2 {
    amount: number;
    currency: string;
    reference?: string;
    expected_version?: number;
    occurred_at?: string;
}
declare type NewRefund = InputOf_2<"refund">;
declare interface NewRefund_2 {
    amount: number;
    currency: string;
    reference?: string;
    reason?: string;
    expected_version?: number;
    occurred_at?: string;
}
declare type NewReturn = InputOf_2<"request_return">;
declare interface NewReturn_2 {
    lines: Units_2[];
    reason: string;
    warehouse?: string;
    label?: boolean;
    mail_label?: boolean;
    parcels?: {
        weight_grams?: number | null;
        box?: string | null;
        length_mm?: number | null;
        width_mm?: number | null;
        height_mm?: number | null;
    }[];
    ship_with?: {
        carrier: string;
        service?: string;
    };
    expected_version?: number;
    occurred_at?: string;
}
declare type NewRule = z.input<typeof ruleShape>;
declare interface NewRule_2 {
    name: string;
    enabled?: boolean;
    when: {
        field: string;
        op: "is" | "is_not" | "in" | "contains" | "starts_with" | "at_least" | "at_most" | "is_blank" | "differs_from";
        value?: ((string | number | boolean) | (string | number | boolean)[]) | null;
    }[];
    then: ({
        action: "tag";
        tag: string;
    } | {
        action: "hold";
        reason: string;
    } | {
        action: "comment";
        text: string;
    } | {
        action: "priority";
    } | {
        action: "ship_by";
        working_days: number;
    } | {
        action: "ship_with";
        carrier: string;
        service?: string;
    } | {
        action: "box";
        box: string;
    } | {
        action: "warehouse";
        warehouse: string;
    })[];
    position?: number;
}
declare type NewShop = z.input<typeof shopShape>;
declare interface NewShop_2 {
    name: string;
    enabled?: boolean;
    platform: "shopify" | "woocommerce" | "own";
    url?: string;
    credentials?: {
        access_token?: string;
        client_id?: string;
        client_secret?: string;
        consumer_key?: string;
        consumer_secret?: string;
    };
    webhook_secret?: string;
    reference_prefix?: string;
    warehouse?: string;
    locations?: {
        [k: string]: string;
    };
    hold_unpaid?: ("on_delivery" | "invoice" | "authorized")[];
    tracking_mail?: "waybill" | "shop";
    poll_every_seconds?: number;
    poll_back_days?: number;
    statuses?: {
        [k: string]: "pending" | "on-hold" | "processing" | "completed" | "cancelled" | "refunded";
    };
    plugin_fields?: {
        [k: string]: "pickup_point" | "gift_recipient" | "gift_card" | "not_picked" | "ignore";
    };
    brand?: {
        name?: string;
        mail_from?: string;
        reply_to?: string;
        footer?: string;
        logo?: string;
    };
    position?: number;
}
declare interface NewStaffMember {
    name: string;
    email: string;
    role: Role_2;
    subject?: string | null;
}
declare type NewWarehouse = z.input<typeof warehouseShape>;
declare interface NewWarehouse_2 {
    name: string;
    enabled?: boolean;
    address?: {
        name?: string | null;
        company?: string | null;
        line1?: string | null;
        line2?: string | null;
        city?: string | null;
        region?: string | null;
        postal_code?: string | null;
        country?: string | null;
    };
    phone?: string;
    time_zone?: string;
    ready_at?: string;
    cut_off_at?: string;
    close_at?: string;
    working_days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
    holidays?: string[];
    units?: "metric" | "imperial";
    boxes?: {
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number;
    }[];
    default_box?: string;
    carrier?: string;
    external?: boolean;
    position?: number;
}
declare interface NewWebhookEndpoint {
    url: string;
    description?: string | null;
    event_types?: string[];
    enabled?: boolean;
}
declare interface NextRecord extends OrderRecord {
    contents: Readonly<StoredContents>;
    progress: Progress;
}
declare interface NextTransition {
    event: string;
    to: string;
    allowed: boolean;
    errors: Errors;
}
declare interface NextTransition_2 {
    event: string;
    to: string;
    allowed: boolean;
    errors: {
        [k: string]: string[];
    };
    details: {
        [k: string]: {
            error: string;
            [k: string]: unknown;
        }[];
    };
    full_messages: string[];
}
declare type NumericalityOptions<R = unknown> = {
    [Name in keyof BoundOptions<R, never>]: number | bigint | ((record: R) => number | bigint | string | null | undefined);
} & {
    onlyInteger?: Dynamic<R, boolean>;
    onlyNumeric?: boolean;
    odd?: boolean;
    even?: boolean;
    in?: Range_2<number | bigint>;
};
declare type OfShipment = {
    shipment?: number;
};
declare interface OidcOptions {
    issuer: string;
    clientId: string;
    clientSecret: string;
    sessionMs?: number;
    contact?: string;
}
declare type OneOf<Each, All = Each> = Each extends unknown ? Each & Omit<Own_2, keyof Each> & {
    [Key in Exclude<KeysOf<All>, keyof Each | keyof Own_2>]?: undefined;
} : never;
declare type OneOrMore<T> = T | readonly T[];
declare type Options<R, A, Key extends keyof BuiltInOptions<R, A>> = NoInfer<BuiltInOptions<R, ValueAt<R, A>>[Key] & CommonOptions<R>>;
declare type OptionsArgument<Options> = object extends Options ? [
    options?: Options
] : [
    options: Options
];
declare const optionsShape: z.ZodObject<{
    warehouse: z.ZodPrefault<z.ZodObject<{
        address: z.ZodOptional<z.ZodType<Address, Address, z.core.$ZodTypeInternals<Address, Address>>>;
        phone: z.ZodOptional<z.ZodString>;
        timeZone: z.ZodOptional<z.ZodString>;
        readyAt: z.ZodDefault<z.ZodString>;
        cutOffAt: z.ZodDefault<z.ZodString>;
        closeAt: z.ZodDefault<z.ZodString>;
        workingDays: z.ZodDefault<z.ZodReadonly<z.ZodArray<z.ZodEnum<{
            mon: "mon";
            tue: "tue";
            wed: "wed";
            thu: "thu";
            fri: "fri";
            sat: "sat";
            sun: "sun";
        }>>>>;
        holidays: z.ZodDefault<z.ZodReadonly<z.ZodArray<z.ZodISODate>>>;
        boxes: z.ZodDefault<z.ZodReadonly<z.ZodArray<z.ZodCustom<{
            name: string;
            length_mm: number;
            width_mm: number;
            height_mm: number;
            weight_grams?: number | undefined;
        }, {
            name: string;
            length_mm: number;
            width_mm: number;
            height_mm: number;
            weight_grams?: number | undefined;
        }>>>>;
        defaultBox: z.ZodOptional<z.ZodString>;
        carrier: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>;
    units: z.ZodOptional<z.ZodEnum<{
        metric: "metric";
        imperial: "imperial";
    }>>;
    paper: z.ZodOptional<z.ZodEnum<{
        a4: "a4";
        letter: "letter";
    }>>;
    labelFormat: z.ZodDefault<z.ZodEnum<{
        zpl: "zpl";
        pdf: "pdf";
    }>>;
    ups: z.ZodOptional<z.ZodObject<{
        clientId: z.ZodString;
        clientSecret: z.ZodString;
        account: z.ZodPipe<z.ZodString, z.ZodString>;
        baseUrl: z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>;
        service: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodString, z.ZodTransform<string | undefined, string>>, z.ZodString>>;
        internationalService: z.ZodDefault<z.ZodPipe<z.ZodPipe<z.ZodString, z.ZodTransform<string | undefined, string>>, z.ZodString>>;
        dailyPickup: z.ZodDefault<z.ZodBoolean>;
        freePickup: z.ZodDefault<z.ZodBoolean>;
        timeoutMs: z.ZodDefault<z.ZodNumber>;
    }, z.core.$strict>>;
    easypost: z.ZodOptional<z.ZodObject<{
        apiKey: z.ZodString;
        baseUrl: z.ZodDefault<z.ZodPipe<z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>, z.ZodTransform<string, string>>>;
        service: z.ZodOptional<z.ZodString>;
        internationalService: z.ZodOptional<z.ZodString>;
        collectingCarriers: z.ZodDefault<z.ZodArray<z.ZodString>>;
        timeoutMs: z.ZodDefault<z.ZodNumber>;
    }, z.core.$strict>>;
    carrier: z.ZodOptional<z.ZodCustom<Carrier, Carrier>>;
    carriers: z.ZodOptional<z.ZodArray<z.ZodCustom<WrappedCarrier, WrappedCarrier>>>;
    shippingMethods: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
        carrier: z.ZodString;
        service: z.ZodOptional<z.ZodString>;
        internationalService: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>>;
    customs: z.ZodPrefault<z.ZodObject<{
        goods: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
            manufacturerId: z.ZodOptional<z.ZodString>;
            gtin: z.ZodOptional<z.ZodString>;
            hsCode: z.ZodOptional<z.ZodString>;
            originCountry: z.ZodOptional<z.ZodString>;
            valueIfFree: z.ZodOptional<z.ZodNumber>;
        }, z.core.$strict>>>;
        hsCode: z.ZodOptional<z.ZodString>;
        originCountry: z.ZodOptional<z.ZodString>;
        valueIfFree: z.ZodOptional<z.ZodNumber>;
    }, z.core.$strict>>;
    trackingUrl: z.ZodOptional<z.ZodString>;
    mail: z.ZodPrefault<z.ZodObject<{
        smtpUrl: z.ZodOptional<z.ZodURL>;
        from: z.ZodOptional<z.ZodString>;
        alertTo: z.ZodOptional<z.ZodString>;
        alertEveryMs: z.ZodDefault<z.ZodNumber>;
        trackingTemplate: z.ZodOptional<z.ZodCustom<TrackingMailTemplate, TrackingMailTemplate>>;
    }, z.core.$strict>>;
    brands: z.ZodOptional<z.ZodObject<{
        shopify: z.ZodOptional<z.ZodObject<{
            name: z.ZodOptional<z.ZodString>;
            mail_from: z.ZodOptional<z.ZodString>;
            reply_to: z.ZodOptional<z.ZodString>;
            footer: z.ZodOptional<z.ZodString>;
            logo: z.ZodOptional<z.ZodString>;
        }, z.core.$strict>>;
        woocommerce: z.ZodOptional<z.ZodObject<{
            name: z.ZodOptional<z.ZodString>;
            mail_from: z.ZodOptional<z.ZodString>;
            reply_to: z.ZodOptional<z.ZodString>;
            footer: z.ZodOptional<z.ZodString>;
            logo: z.ZodOptional<z.ZodString>;
        }, z.core.$strict>>;
    }, z.core.$strict>>;
    trackEveryMs: z.ZodDefault<z.ZodNumber>;
    publicUrl: z.ZodDefault<z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>>;
}, z.core.$strip>;
declare interface Order extends z.infer<typeof orderSchema> {
    shipment?: number;
}
declare interface Order_2 {
    id: string;
    state: string;
    previous_state: string | null;
    finished: boolean;
    deadline: {
        at: string;
        event: string;
        data?: JsonObject_2;
        refused?: true;
    } | null;
    version: number;
    workflow: {
        name: string;
        version: number;
    };
    reference: string | null;
    shop: string | null;
    shop_number: string | null;
    shipping_method: string | null;
    note: string | null;
    customer: Customer_2 | null;
    shipping_address: Address_2 | null;
    billing_address: Address_2 | null;
    ship_by: string | null;
    currency: string;
    lines: Line_2[];
    shipping: number;
    shipping_tax: number;
    tax: number;
    tax_included: boolean;
    discount: number;
    adjustment: number;
    payment_terms: PaymentTerms_2;
    requires_shipping: boolean;
    priority: boolean;
    tags: string[];
    paid_by_gift_card?: number;
    total: number;
    metadata: JsonObject_2;
    payment: {
        reference?: string;
        amount: number;
        currency: string;
    } | null;
    payments: RecordedPayment_2[];
    refunds: RecordedPayment_2[];
    amount_paid: number;
    amount_refunded: number;
    balance: number;
    shipments: OrderShipment_2[];
    returns: OrderReturn_2[];
    holds: Hold_2[];
    held: boolean;
    parcels: {
        weight_grams: number;
        box?: string;
        length_mm?: number;
        width_mm?: number;
        height_mm?: number;
    }[];
    tracking_number: string | null;
    carrier: string | null;
    label: {
        reference: string;
        carrier: string;
        tracking_number: string;
        tracking_numbers: string[];
        service?: string;
        delivered_by?: string;
        tracking_links?: string[];
        format?: "zpl";
        wrong_sender?: true;
    } | null;
    needs_attention: boolean;
    attention?: {
        reason: "exception" | "dead_hook" | "failed_delivery" | "deadline_refused" | "label_skipped" | "label_replaced" | "wrong_cash_on_delivery" | "wrong_sender" | "refunded" | "more_than_owed" | "rule_failed" | "damaged";
        shipment?: number;
        rule?: string;
    }[];
    notices?: {
        code: "already_recorded" | "fewer_units" | "credited_not_returned" | "returned_not_settled";
        message: string;
    }[];
    erased: boolean;
    created_at: string;
    updated_at: string;
}
declare interface OrderCommands {
    amend(id: string, patch: OrderPatch_2, options?: DryRunOptions): Promise<Order_2>;
    split(id: string, split: Split_2, options?: DryRunOptions): Promise<Order_2>;
    reship(id: string, shipment: number, reshipment: Reshipment_2, options?: DryRunOptions): Promise<Order_2>;
    recordPayment(id: string, payment: NewPayment_2, options?: DryRunOptions): Promise<Order_2>;
    recordRefund(id: string, refund: NewRefund_2, options?: DryRunOptions): Promise<Order_2>;
    edit(id: string, edit: OrderEdit_2, options?: DryRunOptions): Promise<Order_2>;
    requestReturn(id: string, request: NewReturn_2, options?: DryRunOptions): Promise<Order_2>;
    receiveReturn(id: string, number: number, receipt?: ReturnReceipt_2, options?: DryRunOptions): Promise<Order_2>;
    cancelReturn(id: string, number: number, cancellation?: ReturnCancellation_2, options?: DryRunOptions): Promise<Order_2>;
    settleReturn(id: string, number: number, input?: SettleReturnInput, options?: DryRunOptions): Promise<Order_2>;
    confirmLabel(id: string, shipment: number, input?: ConfirmLabelInput, options?: DryRunOptions): Promise<Order_2>;
    moveShipment(id: string, shipment: number, input: MoveShipmentInput, options?: DryRunOptions): Promise<Order_2>;
    comment(id: string, input: CommentInput, options?: DryRunOptions): Promise<Order_2>;
    tag(id: string, input: TagInput, options?: DryRunOptions): Promise<Order_2>;
    hold(id: string, input: HoldInput, options?: DryRunOptions): Promise<Order_2>;
    releaseHold(id: string, number: number, input?: ReleaseHoldInput, options?: DryRunOptions): Promise<Order_2>;
}
declare type OrderEdit = InputOf_2<"edit">;
declare interface OrderEdit_2 {
    reason: string;
    add?: NewLine[];
    remove?: Units_2[];
    credit?: Units_2[];
    shipping?: number;
    shipping_tax?: number;
    adjustment?: number;
    paid_by_gift_card?: number;
    payment_terms?: PaymentTerms_2;
    requires_shipping?: boolean;
    payment?: {
        amount: number;
        currency: string;
        reference?: string;
    };
    refund?: {
        amount: number;
        currency: string;
        reference?: string;
        reason?: string;
    };
    without_return?: boolean;
    expected_version?: number;
    occurred_at?: string;
}
declare interface OrderEvent extends z.infer<typeof eventSchema> {
}
declare interface OrderEvent_2 {
    id: string;
    order_id: string;
    seq: number;
    version: number;
    type: string;
    occurred_at: string;
    recorded_at: string;
    actor: string;
    request_id: string | null;
    data: JsonObject_2;
    command?: {
        name: string;
        role?: Role_2;
        input?: JsonObject_2;
        transformed?: true;
        ungated?: true;
    };
}
declare interface OrderFilter extends PageQuery {
    state?: string;
    workflow?: string;
    reference?: string;
    q?: string;
    ids?: string[];
    finished?: boolean;
    needs_attention?: boolean;
    balance?: "to_collect" | "to_refund";
    shipping_method?: string;
    shop?: string;
    warehouse?: string;
    tag?: string;
    held?: boolean;
    late?: boolean;
    placed_from?: Date | string;
    placed_to?: Date | string;
    sort?: "newest" | "oldest" | "placed";
}
declare interface OrderFilter_2 {
    state?: string;
    workflow?: string;
    reference?: string;
    q?: string;
    finished?: boolean;
    needs_attention?: boolean;
    balance?: "to_collect" | "to_refund";
    shipping_method?: string;
    shop?: string;
    warehouse?: string;
    tag?: string;
    held?: boolean;
    late?: boolean;
    placed_from?: Date | string;
    placed_to?: Date | string;
    ids?: string[];
    sort?: "newest" | "oldest" | "placed";
}
declare class OrderMethods {
    #private;
    place(order: NewOrder, call?: Call): Promise<Order>;
    transition(id: string, command: TransitionCommand, call?: Call): Promise<Order>;
    transitionMany(commands: BulkCommand[], call?: Call): Promise<BulkResult[]>;
    command(id: string, name: string, input?: OwnCommandInput, call?: Call): Promise<Order>;
    erase(id: string, call?: Call): Promise<Order>;
    get(id: string, options?: Moment & Pick<Call, "transaction" | "waitSeconds">): Promise<Order>;
    list(filter?: OrderFilter): Promise<Page<Order>>;
    next(id: string, { shipment }?: {
        shipment?: number;
    }, caller?: Pick<Call, "actor" | "role">): Promise<NextTransition[]>;
    verify(id: string): Promise<Verification>;
    events(id: string, { limit, after }?: PageQuery): Promise<Page<OrderEvent>>;
}
declare type OrderPatch = z.input<typeof patchShape>;
declare interface OrderPatch_2 {
    customer?: NewOrder_2["customer"];
    shipping_address?: NewOrder_2["shipping_address"];
    billing_address?: NewOrder_2["billing_address"];
    metadata?: JsonObject_2 | null;
    note?: string | null;
    shipping_method?: string | null;
    ship_by?: string | null;
    priority?: boolean;
    confirm_address?: boolean;
    expected_version?: number;
}
declare interface OrderRecord {
    readonly id: string;
    readonly contents: Readonly<StoredContents>;
    readonly progress: Readonly<Progress>;
}
declare interface OrderReturn extends z.infer<typeof orderReturn> {
}
declare const orderReturn: z.ZodObject<{
    number: z.ZodInt;
    state: z.ZodEnum<{
        cancelled: "cancelled";
        requested: "requested";
        received: "received";
    }>;
    lines: z.ZodArray<z.ZodObject<{
        line: z.ZodInt;
        quantity: z.ZodInt;
    }, z.core.$strip>>;
    reason: z.ZodNullable<z.ZodString>;
    warehouse: z.ZodOptional<z.ZodString>;
    label: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        reference: z.ZodString;
        carrier: z.ZodString;
        tracking_number: z.ZodString;
        tracking_numbers: z.ZodArray<z.ZodString>;
        service: z.ZodOptional<z.ZodString>;
        delivered_by: z.ZodOptional<z.ZodString>;
        tracking_links: z.ZodOptional<z.ZodArray<z.ZodString>>;
        format: z.ZodOptional<z.ZodLiteral<"zpl">>;
        wrong_sender: z.ZodOptional<z.ZodLiteral<true>>;
    }, z.core.$strip>>>;
    credited: z.ZodOptional<z.ZodArray<z.ZodObject<{
        line: z.ZodInt;
        quantity: z.ZodInt;
    }, z.core.$strip>>>;
    settled: z.ZodOptional<z.ZodLiteral<true>>;
    amount_credited: z.ZodOptional<z.ZodInt>;
    amount_refunded: z.ZodOptional<z.ZodInt>;
}, z.core.$strip>;
declare interface OrderReturn_2 {
    number: number;
    state: "requested" | "received" | "cancelled";
    lines: Units_2[];
    reason: string | null;
    warehouse?: string;
    label?: {
        reference: string;
        carrier: string;
        tracking_number: string;
        tracking_numbers: string[];
        service?: string;
        delivered_by?: string;
        tracking_links?: string[];
        format?: "zpl";
        wrong_sender?: true;
    } | null;
    credited?: Units_2[];
    settled?: true;
    amount_credited?: number;
    amount_refunded?: number;
}
declare type Orders = OrderMethods & CommandMethods;
declare interface Orders_2 extends OrderCommands {
    create(order: NewOrder_2, options?: CommandOptions_2): Promise<Order_2>;
    get(id: string, options?: ReadOptions & {
        version?: number;
        at?: Date | string;
    }): Promise<Order_2>;
    list(filter?: OrderFilter_2): Listing<Order_2>;
    transition(id: string, command: Command_3, options?: DryRunOptions): Promise<Order_2>;
    command(id: string, name: string, command?: OwnCommand_2, options?: DryRunOptions): Promise<Order_2>;
    transitionMany(commands: (Command_3 & {
        order_id: string;
    })[], options?: WriteOptions): Promise<CommandResult[]>;
    nextTransitions(id: string, of?: OfShipment): Listing<NextTransition_2>;
    events(id: string): Listing<OrderEvent_2>;
    hooks(id: string): Listing<Hook_2>;
    rates(id: string, of?: OfShipment & {
        weights?: number[];
        box?: string;
    }): Listing<CarrierRate>;
    documents(id: string): Listing<{
        name: string;
        media_type: string;
    } & OfShipment>;
    document(id: string, name: string, options?: ReadOptions & OfShipment & {
        return?: number;
    }): Promise<File>;
    print(kind: BatchKind, wanted: string[] | {
        order_id: string;
        number: number;
    }[], options?: ReadOptions): Promise<File>;
    verify(id: string, options?: ReadOptions): Promise<Verification_2>;
    erase(id: string, options?: WriteOptions): Promise<Order_2>;
    import(file: Blob, options?: ImportOptions): Promise<ImportReport>;
    export(options?: ReadOptions & Omit<OrderFilter_2, "ids" | "sort"> & {
        format?: "csv" | "ndjson";
    }): Promise<File>;
}
declare const orderSchema: z.ZodObject<{
    needs_attention: z.ZodBoolean;
    attention: z.ZodOptional<z.ZodArray<z.ZodObject<{
        reason: z.ZodEnum<{
            wrong_sender: "wrong_sender";
            label_replaced: "label_replaced";
            exception: "exception";
            dead_hook: "dead_hook";
            failed_delivery: "failed_delivery";
            deadline_refused: "deadline_refused";
            label_skipped: "label_skipped";
            wrong_cash_on_delivery: "wrong_cash_on_delivery";
            refunded: "refunded";
            more_than_owed: "more_than_owed";
            rule_failed: "rule_failed";
            damaged: "damaged";
        }>;
        shipment: z.ZodOptional<z.ZodInt>;
        rule: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    notices: z.ZodOptional<z.ZodArray<z.ZodObject<{
        code: z.ZodEnum<{
            already_recorded: "already_recorded";
            fewer_units: "fewer_units";
            credited_not_returned: "credited_not_returned";
            returned_not_settled: "returned_not_settled";
        }>;
        message: z.ZodString;
    }, z.core.$strip>>>;
    erased: z.ZodBoolean;
    created_at: z.ZodString;
    updated_at: z.ZodString;
    parcels: z.ZodArray<z.ZodObject<{
        weight_grams: z.ZodInt;
        box: z.ZodOptional<z.ZodString>;
        length_mm: z.ZodOptional<z.ZodInt>;
        width_mm: z.ZodOptional<z.ZodInt>;
        height_mm: z.ZodOptional<z.ZodInt>;
    }, z.core.$strip>>;
    tracking_number: z.ZodNullable<z.ZodString>;
    carrier: z.ZodNullable<z.ZodString>;
    label: z.ZodNullable<z.ZodObject<{
        reference: z.ZodString;
        carrier: z.ZodString;
        tracking_number: z.ZodString;
        tracking_numbers: z.ZodArray<z.ZodString>;
        service: z.ZodOptional<z.ZodString>;
        delivered_by: z.ZodOptional<z.ZodString>;
        tracking_links: z.ZodOptional<z.ZodArray<z.ZodString>>;
        format: z.ZodOptional<z.ZodLiteral<"zpl">>;
        wrong_sender: z.ZodOptional<z.ZodLiteral<true>>;
    }, z.core.$strip>>;
    payment: z.ZodNullable<z.ZodObject<{
        reference: z.ZodOptional<z.ZodString>;
        amount: z.ZodInt;
        currency: z.ZodString;
    }, z.core.$strip>>;
    payments: z.ZodArray<z.ZodObject<{
        amount: z.ZodInt;
        currency: z.ZodString;
        reference: z.ZodNullable<z.ZodString>;
        occurred_at: z.ZodString;
    }, z.core.$strip>>;
    refunds: z.ZodArray<z.ZodObject<{
        amount: z.ZodInt;
        currency: z.ZodString;
        reference: z.ZodNullable<z.ZodString>;
        occurred_at: z.ZodString;
    }, z.core.$strip>>;
    amount_paid: z.ZodInt;
    amount_refunded: z.ZodInt;
    balance: z.ZodInt;
    shipments: z.ZodArray<z.ZodObject<{
        ship_with: z.ZodOptional<z.ZodObject<{
            carrier: z.ZodString;
            service: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
        collect: z.ZodOptional<z.ZodInt>;
        should_collect: z.ZodOptional<z.ZodInt>;
        label_replaced: z.ZodOptional<z.ZodLiteral<true>>;
        shipping_address: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            name: z.ZodOptional<z.ZodString>;
            company: z.ZodOptional<z.ZodString>;
            line1: z.ZodOptional<z.ZodString>;
            line2: z.ZodOptional<z.ZodString>;
            city: z.ZodOptional<z.ZodString>;
            region: z.ZodOptional<z.ZodString>;
            postal_code: z.ZodOptional<z.ZodString>;
            country: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        kept: z.ZodOptional<z.ZodArray<z.ZodObject<{
            line: z.ZodInt;
            quantity: z.ZodInt;
        }, z.core.$strip>>>;
        assembled: z.ZodBoolean;
        shipped_at: z.ZodNullable<z.ZodString>;
        cancelled: z.ZodBoolean;
        entered_at: z.ZodString;
        parcels: z.ZodArray<z.ZodObject<{
            weight_grams: z.ZodInt;
            box: z.ZodOptional<z.ZodString>;
            length_mm: z.ZodOptional<z.ZodInt>;
            width_mm: z.ZodOptional<z.ZodInt>;
            height_mm: z.ZodOptional<z.ZodInt>;
        }, z.core.$strip>>;
        tracking_number: z.ZodNullable<z.ZodString>;
        carrier: z.ZodNullable<z.ZodString>;
        label: z.ZodNullable<z.ZodObject<{
            reference: z.ZodString;
            carrier: z.ZodString;
            tracking_number: z.ZodString;
            tracking_numbers: z.ZodArray<z.ZodString>;
            service: z.ZodOptional<z.ZodString>;
            delivered_by: z.ZodOptional<z.ZodString>;
            tracking_links: z.ZodOptional<z.ZodArray<z.ZodString>>;
            format: z.ZodOptional<z.ZodLiteral<"zpl">>;
            wrong_sender: z.ZodOptional<z.ZodLiteral<true>>;
        }, z.core.$strip>>;
        lines: z.ZodArray<z.ZodObject<{
            line: z.ZodInt;
            quantity: z.ZodInt;
        }, z.core.$strip>>;
        warehouse: z.ZodString;
        external: z.ZodOptional<z.ZodLiteral<true>>;
        pinned: z.ZodOptional<z.ZodLiteral<true>>;
        to_be_parted: z.ZodOptional<z.ZodArray<z.ZodObject<{
            warehouse: z.ZodString;
            lines: z.ZodArray<z.ZodObject<{
                line: z.ZodInt;
                quantity: z.ZodInt;
            }, z.core.$strip>>;
        }, z.core.$strip>>>;
        box: z.ZodOptional<z.ZodString>;
        state: z.ZodString;
        previous_state: z.ZodNullable<z.ZodString>;
        finished: z.ZodBoolean;
        deadline: z.ZodNullable<z.ZodObject<{
            at: z.ZodString;
            event: z.ZodString;
            data: z.ZodOptional<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>;
            refused: z.ZodOptional<z.ZodLiteral<true>>;
        }, z.core.$strip>>;
        number: z.ZodInt;
    }, z.core.$strip>>;
    returns: z.ZodArray<z.ZodObject<{
        number: z.ZodInt;
        state: z.ZodEnum<{
            cancelled: "cancelled";
            requested: "requested";
            received: "received";
        }>;
        lines: z.ZodArray<z.ZodObject<{
            line: z.ZodInt;
            quantity: z.ZodInt;
        }, z.core.$strip>>;
        reason: z.ZodNullable<z.ZodString>;
        warehouse: z.ZodOptional<z.ZodString>;
        label: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            reference: z.ZodString;
            carrier: z.ZodString;
            tracking_number: z.ZodString;
            tracking_numbers: z.ZodArray<z.ZodString>;
            service: z.ZodOptional<z.ZodString>;
            delivered_by: z.ZodOptional<z.ZodString>;
            tracking_links: z.ZodOptional<z.ZodArray<z.ZodString>>;
            format: z.ZodOptional<z.ZodLiteral<"zpl">>;
            wrong_sender: z.ZodOptional<z.ZodLiteral<true>>;
        }, z.core.$strip>>>;
        credited: z.ZodOptional<z.ZodArray<z.ZodObject<{
            line: z.ZodInt;
            quantity: z.ZodInt;
        }, z.core.$strip>>>;
        settled: z.ZodOptional<z.ZodLiteral<true>>;
        amount_credited: z.ZodOptional<z.ZodInt>;
        amount_refunded: z.ZodOptional<z.ZodInt>;
    }, z.core.$strip>>;
    holds: z.ZodArray<z.ZodObject<{
        number: z.ZodInt;
        reason: z.ZodNullable<z.ZodString>;
        until: z.ZodNullable<z.ZodString>;
        released_at: z.ZodNullable<z.ZodString>;
    }, z.core.$strip>>;
    held: z.ZodBoolean;
    tags: z.ZodArray<z.ZodString>;
    paid_by_gift_card: z.ZodOptional<z.ZodInt>;
    total: z.ZodInt;
    metadata: z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>;
    shipping: z.ZodInt;
    shipping_tax: z.ZodInt;
    tax: z.ZodInt;
    tax_included: z.ZodBoolean;
    discount: z.ZodInt;
    adjustment: z.ZodInt;
    payment_terms: z.ZodEnum<{
        prepaid: "prepaid";
        on_delivery: "on_delivery";
        invoice: "invoice";
        authorized: "authorized";
    }>;
    requires_shipping: z.ZodBoolean;
    priority: z.ZodBoolean;
    currency: z.ZodString;
    lines: z.ZodArray<z.ZodObject<{
        sku: z.ZodOptional<z.ZodString>;
        kind: z.ZodOptional<z.ZodEnum<{
            gift_card: "gift_card";
            tip: "tip";
        }>>;
        weight_grams: z.ZodOptional<z.ZodInt>;
        needs_weighing: z.ZodOptional<z.ZodBoolean>;
        options: z.ZodOptional<z.ZodType<Record<string, string>, Record<string, string>, z.core.$ZodTypeInternals<Record<string, string>, Record<string, string>>>>;
        requires_shipping: z.ZodOptional<z.ZodBoolean>;
        tax: z.ZodOptional<z.ZodInt>;
        hs_code: z.ZodOptional<z.ZodString>;
        origin_country: z.ZodOptional<z.ZodString>;
        warehouse: z.ZodOptional<z.ZodString>;
        quantity: z.ZodInt;
        discount: z.ZodInt;
        name: z.ZodString;
        unit_price: z.ZodInt;
    }, z.core.$strip>>;
    customer: z.ZodNullable<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        email: z.ZodOptional<z.ZodString>;
        phone: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    shipping_address: z.ZodNullable<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        company: z.ZodOptional<z.ZodString>;
        line1: z.ZodOptional<z.ZodString>;
        line2: z.ZodOptional<z.ZodString>;
        city: z.ZodOptional<z.ZodString>;
        region: z.ZodOptional<z.ZodString>;
        postal_code: z.ZodOptional<z.ZodString>;
        country: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    billing_address: z.ZodNullable<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        company: z.ZodOptional<z.ZodString>;
        line1: z.ZodOptional<z.ZodString>;
        line2: z.ZodOptional<z.ZodString>;
        city: z.ZodOptional<z.ZodString>;
        region: z.ZodOptional<z.ZodString>;
        postal_code: z.ZodOptional<z.ZodString>;
        country: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    ship_by: z.ZodNullable<z.ZodString>;
    reference: z.ZodNullable<z.ZodString>;
    shop: z.ZodNullable<z.ZodString>;
    shop_number: z.ZodNullable<z.ZodString>;
    shipping_method: z.ZodNullable<z.ZodString>;
    note: z.ZodNullable<z.ZodString>;
    version: z.ZodInt;
    workflow: z.ZodObject<{
        name: z.ZodString;
        version: z.ZodInt;
    }, z.core.$strip>;
    state: z.ZodString;
    previous_state: z.ZodNullable<z.ZodString>;
    finished: z.ZodBoolean;
    deadline: z.ZodNullable<z.ZodObject<{
        at: z.ZodString;
        event: z.ZodString;
        data: z.ZodOptional<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>;
        refused: z.ZodOptional<z.ZodLiteral<true>>;
    }, z.core.$strip>>;
    id: z.ZodString;
}, z.core.$strip>;
declare interface OrderShipment extends z.infer<typeof shipment> {
}
declare interface OrderShipment_2 {
    number: number;
    state: string;
    previous_state: string | null;
    finished: boolean;
    deadline: {
        at: string;
        event: string;
        data?: JsonObject_2;
        refused?: true;
    } | null;
    lines: Units_2[];
    warehouse: string;
    external?: true;
    pinned?: true;
    to_be_parted?: {
        warehouse: string;
        lines: Units_2[];
    }[];
    box?: string;
    parcels: {
        weight_grams: number;
        box?: string;
        length_mm?: number;
        width_mm?: number;
        height_mm?: number;
    }[];
    tracking_number: string | null;
    carrier: string | null;
    label: {
        reference: string;
        carrier: string;
        tracking_number: string;
        tracking_numbers: string[];
        service?: string;
        delivered_by?: string;
        tracking_links?: string[];
        format?: "zpl";
        wrong_sender?: true;
    } | null;
    ship_with?: {
        carrier: string;
        service?: string;
    };
    collect?: number;
    should_collect?: number;
    label_replaced?: true;
    shipping_address?: Address_2 | null;
    kept?: Units_2[];
    assembled: boolean;
    shipped_at: string | null;
    cancelled: boolean;
    entered_at: string;
}
declare interface OrderVocabulary {
    meanings: Meaning | "shipments_begin";
    commands: {
        [Name in CommandName]: CommandData<Name>;
    } & {
        place: object;
    };
    kept: CommandEventData;
    remembered: Omit<Remembered, "data">;
}
declare const orderWorkflow: Workflow<"assembled" | "cancelled" | "received" | "exception" | "shipped" | "placed" | "paid" | "packaged", "exception" | "advance_order" | "resume" | "cancel", "pick_list" | "shipping_label" | "ups_pickup" | "send_tracking_code" | "book_income" | "flag" | "void_label", GateRecord<Data>, OrderVocabulary, {
    event: "exception";
    input: {
        reason?: string | null | undefined;
    };
    kept: {
        reason?: string | undefined;
    };
    hook: "flag";
    remember: never;
} | {
    event: "advance_order";
    input: {
        payment?: {
            amount: number;
            currency: string;
            reference?: string | null | undefined;
        } | null | undefined;
    };
    kept: {
        payment?: {
            amount: number;
            currency: string;
            reference?: string | undefined;
        } | undefined;
    };
    hook: "pick_list";
    remember: never;
} | {
    event: "advance_order";
    input: {
        picked?: {
            line: number;
            quantity: number;
        }[] | null | undefined;
        backorder?: boolean | null | undefined;
        parcels?: Parcel[] | null | undefined;
        confirm_address?: boolean | null | undefined;
        ship_with?: {
            carrier: string;
            service?: string | null | undefined;
        } | null | undefined;
    };
    kept: {
        picked?: {
            line: number;
            quantity: number;
        }[] | undefined;
        backorder?: boolean | undefined;
        parcels?: {
            weight_grams: number;
            box?: string | undefined;
            length_mm?: number | undefined;
            width_mm?: number | undefined;
            height_mm?: number | undefined;
        }[] | undefined;
        confirm_address?: boolean | undefined;
        ship_with?: {
            carrier: string;
            service?: string | undefined;
        } | undefined;
    };
    hook: "shipping_label";
    remember: never;
} | {
    event: "advance_order";
    input: {
        tracking_number?: string | null | undefined;
        carrier?: string | null | undefined;
    };
    kept: {
        tracking_number?: string | undefined;
        carrier?: string | undefined;
    };
    hook: "ups_pickup";
    remember: never;
} | {
    event: "advance_order";
    input: {
        tracking_number?: string | null | undefined;
        carrier?: string | null | undefined;
    };
    kept: {
        tracking_number?: string | undefined;
        carrier?: string | undefined;
    };
    hook: "send_tracking_code";
    remember: never;
} | {
    event: "advance_order";
    input: Record<string, never>;
    kept: unknown;
    hook: "book_income";
    remember: never;
} | {
    event: "resume";
    input: {
        note?: string | null | undefined;
    };
    kept: {
        note?: string | undefined;
    };
    hook: never;
    remember: never;
} | {
    event: "cancel";
    input: {
        reason?: string | null | undefined;
    };
    kept: {
        reason?: string | undefined;
    };
    hook: "void_label";
    remember: never;
}> & Predicates<"assembled" | "cancelled" | "received" | "exception" | "shipped" | "placed" | "paid" | "packaged">;
declare interface Origin {
    imported?: true;
    elsewhere?: true;
    unsettled?: true;
    settled?: number;
}
declare type Outcome = void | AttributeError | Promise<void | AttributeError>;
declare interface Outcome_2 {
    events: {
        type: string;
        data: JsonObject;
    }[];
    order: Order;
    problem?: Problem;
}
declare type OutputOf<Written> = Written extends {
    data: StandardSchema<unknown, infer Output>;
} ? Output : Data;
declare interface Outstanding {
    count: number;
    sums: {
        currency: string;
        amount: number;
    }[] | null;
}
declare interface Overview {
    workflows: {
        name: string;
        states: StateOverview[];
    }[];
    shipments?: ShipmentCount[];
    late?: number;
    held?: number;
    needs_attention: number;
    damaged_orders?: number;
    unread_orders?: number;
    failing_shops?: {
        shop?: string;
        source: string;
        reason: string;
    }[];
    failures?: Failure[];
    projections?: ProjectionStatus[];
    hooks: {
        pending: number;
        running: number;
        dead: number;
    };
    to_collect?: Outstanding;
    to_refund?: Outstanding;
}
declare interface Overview_2 {
    workflows: {
        name: string;
        states: {
            state: string;
            count: number;
            exits: number;
            average_seconds: number | null;
        }[];
    }[];
    shipments?: {
        warehouse: string;
        state: string;
        count: number;
    }[];
    late?: number;
    held?: number;
    needs_attention: number;
    damaged_orders?: number;
    unread_orders?: number;
    failing_shops?: {
        shop?: string;
        source: string;
        reason: string;
    }[];
    failures?: {
        kind: "damaged_orders" | "dead_hooks" | "failing_hooks" | "failed_inbound" | "waiting_inbound" | "failing_tracking" | "disabled_endpoints" | "dead_webhooks" | "failing_webhooks" | "overdue_hooks" | "overdue_deadlines" | "overdue_webhooks";
        count: number;
        name: string | null;
        order_id: string | null;
    }[];
    projections?: {
        name: string;
        lag_events: number;
        lag_seconds: number;
        failure: {
            message: string;
            since: string;
            event: {
                order_id: string;
                seq: number;
                type: string;
            } | null;
        } | null;
    }[];
    hooks: {
        pending: number;
        running: number;
        dead: number;
    };
    to_collect?: {
        count: number;
        sums: {
            currency: string;
            amount: number;
        }[] | null;
    };
    to_refund?: {
        count: number;
        sums: {
            currency: string;
            amount: number;
        }[] | null;
    };
}
declare type Own<Signature> = Signature extends {
    command: infer Name extends string;
    kept: infer Kept;
} ? EventOf<`command.${Name}`, unknown extends Kept ? JsonObject : Partial<Kept>> : never;
declare type Own_2 = Partial<{
    event: string;
    from: string;
    to: string;
    shipment: number;
    hooks: string[];
    final: true;
    imported: true;
    deadline: JsonObject;
}>;
declare type Own_3 = {
    command: string;
    sent: unknown;
};
declare type OwnArguments<Body, Options = Parameters<Orders_2["command"]>[3]> = object extends Body ? [
    command?: Body,
    options?: Options
] : [
    command: Body,
    options?: Options
];
declare interface OwnCommand {
    readonly name: string;
    readonly data?: DataSchema;
    readonly from?: readonly string[];
    readonly gates: Gates;
    readonly hooks: readonly string[];
    readonly remember?: string;
    readonly packers: boolean;
}
declare type OwnCommand_2 = Pick<Command_3, "data" | "expected_version" | "occurred_at">;
declare type OwnCommandInput = z.input<typeof ownCommandShape>;
declare const ownCommandShape: z.ZodObject<{
    expected_version: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    occurred_at: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    data: z.ZodOptional<z.ZodType<JsonObject | undefined, Record<string, unknown> | null, z.core.$ZodTypeInternals<JsonObject | undefined, Record<string, unknown> | null>>>;
}, z.core.$strict>;
declare type OwnIn<Flow> = Flow extends {
    "~types"?(types: infer Of extends Types): void;
} ? string extends Of["steps"]["event"] ? Own_3 : Extract<Of["steps"], Own_3> : never;
declare type OwnNames<Commands> = {
    [Name in keyof Commands]: Commands[Name] extends DefinedCommand ? Name : never;
}[keyof Commands];
declare type OwnOptions<V> = Intersection<(V extends readonly (infer Each)[] ? Each : V) extends infer One ? One extends new (options: never) => {
    options: infer Options;
} ? Omit<Options, keyof CommonOptions<never>> : object : never>;
declare type OwnRecord<Seen, Name extends string, Parsed, Words extends Vocabulary> = Replacing<Seen, {
    data: Parsed;
}> & (Seen extends {
    remembered: object;
} ? {
    remembered: {
        [N in Name]?: Words["remembered"] & {
            data: Stored<Parsed>;
        };
    };
} : unknown);
declare type OwnSignatures<Commands, Words extends Vocabulary, Inherited> = {
    [Name in OwnNames<Commands>]: {
        event: never;
        input: never;
        command: Name;
        sent: InputOf<Commands[Name], IfNew<Name, Inherited, Record<string, never>, never>>;
        kept: Stored<Parsed<Commands, Words["commands"], Inherited>[Name]>;
        hook: NamesIn<Commands[Name], "onCommand">;
        remember: NamesIn<Commands[Name], "remember">;
    };
}[OwnNames<Commands>] extends infer Signatures ? Extract<Signatures, Signature> : never;
declare type Packing = Pick<GateRecord, "parcels" | "requires_shipping" | "data"> & Partial<Pick<GateRecord, "shipments" | "shipment" | "lines">>;
declare interface Page<Item> {
    data: Item[];
    next_cursor: string | null;
}
declare interface Page_2<T> {
    data: T[];
    next_cursor: string | null;
}
declare interface PageOptions extends ReadOptions {
    after?: string;
    limit?: number;
}
declare interface PageQuery {
    limit?: number;
    after?: string;
}
declare interface Parcel extends z.infer<typeof parcel> {
}
declare const parcel: z.ZodObject<{
    weight_grams: z.ZodInt;
    box: z.ZodOptional<z.ZodString>;
    length_mm: z.ZodOptional<z.ZodInt>;
    width_mm: z.ZodOptional<z.ZodInt>;
    height_mm: z.ZodOptional<z.ZodInt>;
}, z.core.$strip>;
declare type ParcelStatus = "on_the_way" | "delivered" | "returned";
declare class ParcelsValidator extends Validator<Packing> {
    validate(order: Packing, errors: Errors): void;
}
declare type Parsed<Commands, Old, Inherited> = {
    [Name in OwnNames<Commands>]: Commands[Name] extends {
        data: DataSchema;
    } ? OutputOf<Commands[Name]> : IfNew<Name, Inherited, object, Old[Name & keyof Old]>;
};
declare type Part = "shipment" | "return" | "hold";
declare type PartOf<Name extends CommandName> = NonNullable<(typeof commands)[Name]["part"]>;
declare type PascalCase<Name extends string> = Name extends `${infer Head}_${infer Tail}` ? `${Capitalize<Head>}${PascalCase<Tail>}` : Capitalize<Name>;
declare interface PastEvent {
    type: string;
    data?: object;
    actor?: string;
    version?: number;
    command?: RecordedCommand;
}
declare const patchShape: z.ZodObject<{
    customer: z.ZodOptional<z.ZodNullable<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>>;
    shipping_address: z.ZodOptional<z.ZodNullable<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>>;
    billing_address: z.ZodOptional<z.ZodNullable<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>>;
    metadata: z.ZodOptional<z.ZodNullable<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>>;
    note: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    shipping_method: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    ship_by: z.ZodOptional<z.ZodNullable<z.ZodPipe<z.ZodISODateTime, z.ZodTransform<string, string>>>>;
    priority: z.ZodOptional<z.ZodNullable<z.ZodBoolean>>;
    confirm_address: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    expected_version: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
}, z.core.$strict>;
declare type Path<R> = unknown extends R ? string : R extends unknown ? Keys<R, [
]> & string : never;
declare type Paying = Pick<Order, "payment" | "total" | "currency"> & Partial<Pick<Order, "amount_paid" | "amount_refunded" | "payment_terms">> & {
    data?: {
        payment?: unknown;
    };
};
declare interface Payment extends z.infer<typeof payment> {
}
declare const payment: z.ZodObject<{
    reference: z.ZodOptional<z.ZodString>;
    amount: z.ZodInt;
    currency: z.ZodString;
}, z.core.$strip>;
declare type PaymentTerms = z.infer<typeof paymentTermsShape>;
declare type PaymentTerms_2 = "prepaid" | "on_delivery" | "invoice" | "authorized";
declare const paymentTermsShape: z.ZodEnum<{
    prepaid: "prepaid";
    on_delivery: "on_delivery";
    invoice: "invoice";
    authorized: "authorized";
}>;
declare class PaymentValidator extends Validator<Paying> {
    validate(order: Paying, errors: Errors): void;
}
declare class PermanentFailure extends Error {
    readonly name = "PermanentFailure";
}
declare type PersonalContents = Pick<Contents, "customer" | "shipping_address" | "billing_address" | "metadata" | "note">;
declare type Picking = Pick<GateRecord, "picked" | "lines">;
declare interface PickupWindow {
    date: string;
    ready_at: string;
    close_at: string;
}
declare class PickValidator extends Validator<Picking> {
    validate(order: Picking, errors: Errors): void;
}
declare interface Position {
    state: string;
    means?: Meaning | "nothing";
    previous_state?: string;
    entered_at?: string;
    finished?: true;
}
declare type Predicates<State extends string> = {
    readonly [S in State as `is${PascalCase<S>}`]: <T extends Stateful>(subject: T) => subject is T & {
        state: S;
    };
};
declare interface Presets {
    ship_with?: {
        value: CarrierChoice;
        rule: string;
    };
    box?: {
        value: string;
        rule: string;
        lines: number[];
    };
}
declare interface PreviewOf {
    shop?: string;
    warehouse?: string;
    brand?: NewShop_2["brand"];
}
declare interface Previews {
    mail(of: PreviewOf, options?: ReadOptions): Promise<MailPreview>;
    packingSlip(of: PreviewOf, options?: ReadOptions): Promise<File>;
}
declare class Problem extends Error {
    readonly code: ProblemCode;
    readonly name = "Problem";
    readonly status: number;
    readonly errors?: Errors;
    readonly gate?: RefusingGate;
    readonly members: Record<string, unknown>;
    readonly retryAfterSeconds?: number;
    constructor(code: ProblemCode, detail: string, { errors, gate, members, retryAfterSeconds, cause }?: ProblemOptions);
}
declare interface Problem_2 extends Partial<Report_2> {
    type: string;
    title: string;
    status: number;
    code: string;
    detail?: string;
    [extension: string]: unknown;
}
declare type ProblemCode = keyof typeof problemCodes;
declare const problemCodes: {
    readonly malformed_request: {
        readonly status: 400;
        readonly title: "Malformed request";
    };
    readonly unauthenticated: {
        readonly status: 401;
        readonly title: "Unauthenticated";
    };
    readonly forbidden: {
        readonly status: 403;
        readonly title: "Forbidden";
    };
    readonly not_found: {
        readonly status: 404;
        readonly title: "Not found";
    };
    readonly invalid_transition: {
        readonly status: 409;
        readonly title: "Invalid transition";
    };
    readonly version_conflict: {
        readonly status: 409;
        readonly title: "Version conflict";
    };
    readonly order_damaged: {
        readonly status: 409;
        readonly title: "Order damaged";
    };
    readonly request_in_progress: {
        readonly status: 409;
        readonly title: "Request in progress";
    };
    readonly too_large: {
        readonly status: 413;
        readonly title: "Too large";
    };
    readonly unsupported_media_type: {
        readonly status: 415;
        readonly title: "Unsupported media type";
    };
    readonly validation_failed: {
        readonly status: 422;
        readonly title: "Validation failed";
    };
    readonly idempotency_key_reused: {
        readonly status: 422;
        readonly title: "Idempotency key reused";
    };
    readonly rate_limited: {
        readonly status: 429;
        readonly title: "Rate limited";
    };
    readonly internal_error: {
        readonly status: 500;
        readonly title: "Internal error";
    };
    readonly unavailable: {
        readonly status: 503;
        readonly title: "Unavailable";
    };
};
declare class ProblemError extends Error {
    name: string;
    readonly status: number;
    readonly code: string;
    readonly problem: Problem_2;
    readonly retryAfter: number | undefined;
    readonly idempotencyKey: string | undefined;
    constructor(problem: Problem_2, retryAfter?: number, idempotencyKey?: string);
}
declare interface ProblemOptions {
    errors?: Errors;
    gate?: RefusingGate;
    members?: Record<string, unknown>;
    retryAfterSeconds?: number;
    cause?: unknown;
}
declare interface Progress extends Position, MoneyState {
    workflow: {
        name: string;
        version: number;
    };
    version: number;
    seq: number;
    created_at: string;
    updated_at: string;
    recorded_at: string;
    hooks_queued: number;
    shipments: ShipmentState[];
    returns?: StoredReturn[];
    holds?: Hold[];
    presets?: Presets;
    decided?: string[];
    failed_rules?: string[];
    memory?: StoredMemory[];
    erased?: true;
    dead_hooks?: string[];
    stray_labels?: string[];
    shop_id?: string;
    failed_deliveries?: string[];
}
declare interface Projection<Event = OrderEvent, Type = string> {
    types?: readonly Type[];
    timeoutMs?: number;
    apply(event: Event, context: ProjectionContext): unknown;
    reset(context: Pick<ProjectionContext, "sql">): unknown;
}
declare interface ProjectionContext {
    sql: ClientBase;
    order: () => Promise<Order>;
    shipped: () => Promise<ShippedGoods[]>;
}
declare type ProjectionEvent<Flow = typeof orderWorkflow, Type = string> = string extends StateOf<Flow> ? OrderEvent : Extract<AnyEvent<Flow>, {
    type: Type;
}>;
declare type ProjectionOf<Flow, Type = string> = Projection<NoInfer<ProjectionEvent<Flow, Type>>, Type & NoInfer<ProjectionEvent<Flow>["type"]>>;
declare class Projections {
    private readonly engine;
    private readonly projectors;
    private readonly turns;
    private readonly retries;
    list(): Promise<ProjectionStatus[]>;
    rebuild(name: string): Promise<ProjectionStatus>;
}
declare type ProjectionsOf<Flow, Types> = {
    [Name in keyof Types]: ProjectionOf<Flow, Types[Name]>;
};
declare interface ProjectionStatus extends z.infer<typeof projectionStatusSchema> {
}
declare const projectionStatusSchema: z.ZodObject<{
    name: z.ZodString;
    lag_events: z.ZodInt;
    lag_seconds: z.ZodNumber;
    failure: z.ZodNullable<z.ZodObject<{
        message: z.ZodString;
        since: z.ZodString;
        event: z.ZodNullable<z.ZodObject<{
            order_id: z.ZodString;
            seq: z.ZodInt;
            type: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare interface ProjectOptions {
    sql?: {
        query(text: string, values?: unknown[]): Promise<unknown>;
    };
}
declare function range<T extends Comparable>(min: T | null, max: T | null, { excludeEnd }?: {
    excludeEnd?: boolean;
}): Range_2<Widened<T>>;
declare class Range_2<T extends Comparable = Comparable> {
    readonly min: T | null;
    readonly max: T | null;
    readonly excludeEnd: boolean;
    includes(value: unknown): boolean;
    toString(): string;
    toJSON(): string;
}
declare type Rare = "payment_terms" | "shipping_method" | "note" | "shipping_tax" | "shop" | "shop_number" | "billing_address" | "ship_by" | "priority" | "tags";
declare interface Rate extends z.infer<typeof rateSchema> {
}
declare const rateSchema: z.ZodObject<{
    service: z.ZodString;
    price: z.ZodString;
    currency: z.ZodString;
    days: z.ZodNullable<z.ZodNumber>;
}, z.core.$strip>;
declare interface Reached<Method extends string = string, Of extends Part | undefined = Part | undefined> {
    method: Method;
    part?: Of;
    route: {
        name: string;
        method?: "patch";
        path: string;
    };
    summary: string;
    description?: string;
}
declare interface ReadOptions {
    signal?: AbortSignal;
}
declare interface Reason {
    message: string;
    command: string;
    count: number;
    examples: Pick<Difference, "order_id" | "reference" | "seq">[];
}
declare class ReasonValidator extends Validator<{
    data: Record<string, unknown>;
}> {
    validate({ data }: {
        data: Record<string, unknown>;
    }, errors: Errors): void;
}
declare interface RebuildOptions extends VerifyOptions {
    order_id?: string;
    dryRun?: boolean;
}
declare interface RebuildReport {
    orders: number;
    events: number;
    repaired: number;
    refused: number;
    problems: Damage[];
}
declare interface Receivables {
    currency: string;
    to_collect: number;
    to_refund: number;
}
declare interface RecordedCommand extends z.infer<typeof recordedCommand> {
}
declare const recordedCommand: z.ZodObject<{
    name: z.ZodString;
    role: z.ZodOptional<z.ZodEnum<{
        viewer: "viewer";
        packer: "packer";
        operator: "operator";
        admin: "admin";
    }>>;
    input: z.ZodOptional<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>;
    transformed: z.ZodOptional<z.ZodLiteral<true>>;
    ungated: z.ZodOptional<z.ZodLiteral<true>>;
}, z.core.$strip>;
declare interface RecordedPayment extends z.infer<typeof recordedPayment> {
}
declare const recordedPayment: z.ZodObject<{
    amount: z.ZodInt;
    currency: z.ZodString;
    reference: z.ZodNullable<z.ZodString>;
    occurred_at: z.ZodString;
}, z.core.$strip>;
declare interface RecordedPayment_2 {
    reference: string | null;
    amount: number;
    currency: string;
    occurred_at: string;
}
declare interface RefusingGate {
    workflow: string;
    event: string;
    from: string;
    to: string;
}
declare function registerValidator<Key extends keyof CustomValidators>(key: Key, validator: new (options: never) => Validator<never> & {
    options: CustomValidators[Key];
}): void;
declare interface RehearsalOptions {
    workflow?: Workflow;
    from?: Date | string;
    to?: Date | string;
    roles?: Record<string, Role | null>;
    onProgress?: (done: {
        orders: number;
        events: number;
    }) => void;
    onDifference?: (difference: Difference) => void;
}
declare interface RehearsalReport {
    ok: boolean;
    checked: number;
    orders: number;
    workflows: string[];
    different: number;
    differences: Difference[];
    reasons: Reason[];
    left_out: {
        imported: number;
        erased: number;
        unconfigured: number;
        damaged: number;
    };
    unknown_roles: Record<string, number>;
}
declare interface ReleaseHoldInput {
    expected_version?: number;
    occurred_at?: string;
}
declare interface Remembered<Sent = JsonObject> {
    data: Sent;
    actor: string;
    at: string;
    times: number;
}
declare type RememberedBy<Signatures extends Signature, Words extends Vocabulary> = {
    [Name in Signatures["remember"]]?: Words["remembered"] & {
        data: Known<KeptBy<Signatures, "remember", Name>>;
    };
};
declare interface Remembering {
    remembered?: {
        as: string;
        actor: string;
    };
}
declare type Replacing<Whole, Fields> = Omit<Whole, keyof Fields> & Fields;
declare interface Report_2 {
    errors: Record<string, string[]>;
    details: Record<string, Detail[]>;
    full_messages: string[];
}
declare interface Requested extends Pick<StoredReturn, "lines" | "credited" | "warehouse" | "sending"> {
    return: number;
}
declare type Reshipment = InputOf_2<"reship">;
declare interface Reshipment_2 {
    reason: string;
    lines?: Units_2[];
    expected_version?: number;
    occurred_at?: string;
}
declare interface Resource {
    name: string;
    enabled: boolean;
}
declare type ResourceChange = z.infer<typeof resourceChangeSchema>;
declare const resourceChangeSchema: z.ZodObject<{
    id: z.ZodInt;
    name: z.ZodString;
    action: z.ZodEnum<{
        created: "created";
        changed: "changed";
        deleted: "deleted";
    }>;
    actor: z.ZodString;
    changed_at: z.ZodString;
    fields: z.ZodRecord<z.ZodString, z.ZodObject<{
        from: z.ZodUnknown;
        to: z.ZodUnknown;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare class Resources<Value extends Resource, Input = Partial<Value>> {
    #private;
    list(): Promise<Shown_2<Value>[]>;
    get(name: string): Promise<Shown_2<Value>>;
    create(input: Input & {
        position?: number;
    }, call?: Changer): Promise<Shown_2<Value>>;
    update(name: string, patch: object, call?: Changer): Promise<Shown_2<Value>>;
    remove(name: string, call?: Changer): Promise<Shown_2<Value>>;
    changes({ name, after, limit }?: PageQuery & {
        name?: string;
    }): Promise<Page<ResourceChange>>;
}
declare interface Retention {
    hookDays?: number;
    idempotencyDays?: number;
    deliveryDays?: number;
    eraseAfterDays?: number;
}
declare interface RetryPolicy {
    attempts: number;
    firstDelayMs: number;
    maxDelayMs: number;
}
declare type ReturnCancellation = InputOf_2<"cancel_return">;
declare interface ReturnCancellation_2 {
    expected_version?: number;
    occurred_at?: string;
}
declare interface ReturnCredit {
    return: number;
    lines: Units[];
}
declare type ReturnReceipt = InputOf_2<"receive_return">;
declare interface ReturnReceipt_2 {
    lines?: Units_2[];
    expected_version?: number;
    occurred_at?: string;
}
declare interface ReturnSending {
    shipment: number;
    parcels: Parcel[];
    ship_with?: CarrierChoice;
}
declare type Role = (typeof roles)[number];
declare type Role_2 = "viewer" | "packer" | "operator" | "admin";
declare const roles: readonly [
    "viewer",
    "packer",
    "operator",
    "admin"
];
declare interface Route {
    line: number;
    warehouse: string;
    quantity?: number;
    rule?: string;
}
declare interface RouterOptions {
    authenticate?: Authenticate;
    rateLimit?: number;
}
declare interface Rule {
    name: string;
    enabled: boolean;
    when: Condition_2[];
    then: Action[];
}
declare interface Rule_2 {
    name: string;
    enabled: boolean;
    when: {
        field: string;
        op: "is" | "is_not" | "in" | "contains" | "starts_with" | "at_least" | "at_most" | "is_blank" | "differs_from";
        value?: ((string | number | boolean) | (string | number | boolean)[]) | null;
    }[];
    then: ({
        action: "tag";
        tag: string;
    } | {
        action: "hold";
        reason: string;
    } | {
        action: "comment";
        text: string;
    } | {
        action: "priority";
    } | {
        action: "ship_by";
        working_days: number;
    } | {
        action: "ship_with";
        carrier: string;
        service?: string;
    } | {
        action: "box";
        box: string;
    } | {
        action: "warehouse";
        warehouse: string;
    })[];
    position: number;
    read_only: boolean;
    secrets: string[];
    deleted?: true;
}
declare interface RuleField {
    field: string;
    type: "text" | "list" | "number" | "money" | "time" | "boolean" | "group" | "any";
    ops: ("is" | "is_not" | "in" | "contains" | "starts_with" | "at_least" | "at_most" | "is_blank" | "differs_from")[];
}
declare interface RuleOptions<R> {
    on?: string | readonly string[];
    exceptOn?: string | readonly string[];
    if?: Condition<R> | readonly Condition<R>[];
    unless?: Condition<R> | readonly Condition<R>[];
    strict?: Strict;
}
declare type RuleRehearsal = z.infer<typeof ruleRehearsalSchema>;
declare interface RuleRehearsal_2 {
    checked: number;
    matched: number;
    examples: {
        order_id: string;
        reference: string | null;
        created_at: string;
        total: number;
        currency: string;
        lines: string[];
    }[];
}
declare const ruleRehearsalSchema: z.ZodObject<{
    checked: z.ZodInt;
    matched: z.ZodInt;
    examples: z.ZodArray<z.ZodObject<{
        order_id: z.ZodGUID;
        reference: z.ZodNullable<z.ZodString>;
        created_at: z.ZodString;
        total: z.ZodInt;
        currency: z.ZodString;
        lines: z.ZodArray<z.ZodString>;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare interface Rules extends Settings<Rule_2, NewRule_2> {
    rehearse(rule: Partial<NewRule_2>, options?: ReadOptions & {
        limit?: number;
    }): Promise<RuleRehearsal_2>;
    fields(): Listing<RuleField>;
}
declare function rules<R = unknown>(name?: string): RuleSet<R>;
declare class RuleSet<R, Local = object> extends Shorthands<R, Local> implements StandardSchema<R> {
    readonly model: string;
    readonly "~standard": StandardSchema<R>["~standard"];
    extend<Sub extends R = R>(name?: string): RuleSet<Sub, Local>;
    register<Key extends string, V extends ValidatorClass<R>>(key: Key, validator: V): RuleSet<R, Omit<Local, Key> & Record<Key, Omit<OwnOptions<V>, "attributes">>>;
    run(record: R, errors: Errors, context?: Context): void | Promise<void>;
    check(record: R, options?: CheckOptions): ErrorsOf<R>;
    checkAsync(record: R, options?: CheckOptions): Promise<ErrorsOf<R>>;
    isValid(record: R, options?: CheckOptions): boolean;
    isValidAsync(record: R, options?: CheckOptions): Promise<boolean>;
    isInvalid(record: R, options?: CheckOptions): boolean;
    isInvalidAsync(record: R, options?: CheckOptions): Promise<boolean>;
    assertValid(record: R, options?: CheckOptions): void;
    assertValidAsync(record: R, options?: CheckOptions): Promise<void>;
}
declare const ruleShape: z.ZodObject<{
    when: z.ZodType<{
        field: string;
        op: "in" | "is" | "is_not" | "contains" | "starts_with" | "at_least" | "at_most" | "is_blank" | "differs_from";
        value?: string | number | boolean | (string | number | boolean)[] | undefined;
    }[], {
        field: string;
        op: "in" | "is" | "is_not" | "contains" | "starts_with" | "at_least" | "at_most" | "is_blank" | "differs_from";
        value?: string | number | boolean | (string | number | boolean)[] | null | undefined;
    }[], z.core.$ZodTypeInternals<{
        field: string;
        op: "in" | "is" | "is_not" | "contains" | "starts_with" | "at_least" | "at_most" | "is_blank" | "differs_from";
        value?: string | number | boolean | (string | number | boolean)[] | undefined;
    }[], {
        field: string;
        op: "in" | "is" | "is_not" | "contains" | "starts_with" | "at_least" | "at_most" | "is_blank" | "differs_from";
        value?: string | number | boolean | (string | number | boolean)[] | null | undefined;
    }[]>>;
    then: z.ZodType<({
        action: "tag";
        tag: string;
    } | {
        action: "hold";
        reason: string;
    } | {
        action: "comment";
        text: string;
    } | {
        action: "priority";
    } | {
        action: "ship_by";
        working_days: number;
    } | {
        action: "ship_with";
        carrier: string;
        service?: string | undefined;
    } | {
        action: "box";
        box: string;
    } | {
        action: "warehouse";
        warehouse: string;
    })[], ({
        action: "tag";
        tag: string;
    } | {
        action: "hold";
        reason: string;
    } | {
        action: "comment";
        text: string;
    } | {
        action: "priority";
    } | {
        action: "ship_by";
        working_days: number;
    } | {
        action: "ship_with";
        carrier: string;
        service?: string | undefined;
    } | {
        action: "box";
        box: string;
    } | {
        action: "warehouse";
        warehouse: string;
    })[], z.core.$ZodTypeInternals<({
        action: "tag";
        tag: string;
    } | {
        action: "hold";
        reason: string;
    } | {
        action: "comment";
        text: string;
    } | {
        action: "priority";
    } | {
        action: "ship_by";
        working_days: number;
    } | {
        action: "ship_with";
        carrier: string;
        service?: string | undefined;
    } | {
        action: "box";
        box: string;
    } | {
        action: "warehouse";
        warehouse: string;
    })[], ({
        action: "tag";
        tag: string;
    } | {
        action: "hold";
        reason: string;
    } | {
        action: "comment";
        text: string;
    } | {
        action: "priority";
    } | {
        action: "ship_by";
        working_days: number;
    } | {
        action: "ship_with";
        carrier: string;
        service?: string | undefined;
    } | {
        action: "box";
        box: string;
    } | {
        action: "warehouse";
        warehouse: string;
    })[]>>;
    name: z.ZodString;
    enabled: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
declare function rulesOf<R, Local = object>(modelClass: Class<R>): RuleSet<R, Local>;
declare type Run<Context> = (context: Context) => unknown;
declare interface RunnerOptions {
    leaseMs?: number;
    drainMs?: number;
}
declare function saveValid<Entity extends ObjectLiteral, R extends DeepPartial<Entity>>(repository: Repository<Entity>, rules: Pick<RuleSet<R>, "assertValidAsync" | "model" | "validators">, record: R, options?: CheckOptions): Promise<R & Entity>;
declare class Scenario {
    readonly outcome: () => Promise<Outcome_2>;
    thenEvents(...expected: ExpectedEvent[]): Promise<void>;
    thenErrors(expected: Record<string, string[]>): Promise<void>;
    thenInvalidTransition(): Promise<void>;
    private refusal;
}
declare function scenario(workflow: Workflow, { carrier, defaultParcelGrams, now, shipmentHooks, }?: ScenarioOptions): {
    given(...events: GivenEvent[]): Given;
};
declare interface ScenarioOptions extends Partial<ShippingSettings> {
    now?: string;
    shipmentHooks?: string[];
}
declare interface SchemaIssue {
    readonly message: string;
    readonly path?: readonly (PropertyKey | {
        readonly key: PropertyKey;
    })[] | undefined;
}
declare interface SchemaOptions {
    with: StandardSchema;
}
declare type SchemaResult<Output> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly SchemaIssue[];
};
declare interface Scope {
    state: string;
    hook: string;
    subject: object;
    words: Vocabulary;
    steps: Signature;
    more: object;
}
declare interface Sender {
    readonly actor: string;
    readonly role: Role | null;
}
declare interface SentQuery {
    text: string;
    values: unknown[];
}
declare type SentTo<Each extends Own_3, Name> = Each extends unknown ? Name extends Each["command"] ? Each["sent"] : never : never;
declare interface SettingChange {
    id: number;
    name: string;
    action: "created" | "changed" | "deleted";
    actor: string;
    changed_at: string;
    fields: {
        [k: string]: {
            from: Json_2;
            to: Json_2;
        };
    };
}
declare type SettingPatch<New> = {
    [Field in keyof New]?: (NonNullable<New[Field]> extends unknown[] ? New[Field] : SettingPatch<New[Field]>) | null;
};
declare interface Settings<Setting, New> {
    list(): Listing<Setting>;
    get(name: string, options?: ReadOptions): Promise<Setting>;
    create(setting: New, options?: WriteOptions): Promise<Setting>;
    update(name: string, patch: SettingPatch<New>, options?: WriteOptions): Promise<Setting>;
    remove(name: string, options?: WriteOptions): Promise<Setting>;
    changes(filter?: {
        name?: string;
    }): Listing<SettingChange>;
}
declare interface SettleReturnInput {
    lines?: Units_2[];
    fee?: number;
    refund?: {
        amount: number;
        currency: string;
        reference?: string;
    };
    reason?: string;
    expected_version?: number;
    occurred_at?: string;
}
declare type Share = [
    discount: number,
    tax: number
];
declare interface Shipment {
    order: Order;
    parcels: readonly Parcel[];
    warehouse?: WarehouseSettings;
    return?: number;
    service?: string;
    collect?: number;
}
declare const shipment: z.ZodObject<{
    ship_with: z.ZodOptional<z.ZodObject<{
        carrier: z.ZodString;
        service: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    collect: z.ZodOptional<z.ZodInt>;
    should_collect: z.ZodOptional<z.ZodInt>;
    label_replaced: z.ZodOptional<z.ZodLiteral<true>>;
    shipping_address: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        company: z.ZodOptional<z.ZodString>;
        line1: z.ZodOptional<z.ZodString>;
        line2: z.ZodOptional<z.ZodString>;
        city: z.ZodOptional<z.ZodString>;
        region: z.ZodOptional<z.ZodString>;
        postal_code: z.ZodOptional<z.ZodString>;
        country: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    kept: z.ZodOptional<z.ZodArray<z.ZodObject<{
        line: z.ZodInt;
        quantity: z.ZodInt;
    }, z.core.$strip>>>;
    assembled: z.ZodBoolean;
    shipped_at: z.ZodNullable<z.ZodString>;
    cancelled: z.ZodBoolean;
    entered_at: z.ZodString;
    parcels: z.ZodArray<z.ZodObject<{
        weight_grams: z.ZodInt;
        box: z.ZodOptional<z.ZodString>;
        length_mm: z.ZodOptional<z.ZodInt>;
        width_mm: z.ZodOptional<z.ZodInt>;
        height_mm: z.ZodOptional<z.ZodInt>;
    }, z.core.$strip>>;
    tracking_number: z.ZodNullable<z.ZodString>;
    carrier: z.ZodNullable<z.ZodString>;
    label: z.ZodNullable<z.ZodObject<{
        reference: z.ZodString;
        carrier: z.ZodString;
        tracking_number: z.ZodString;
        tracking_numbers: z.ZodArray<z.ZodString>;
        service: z.ZodOptional<z.ZodString>;
        delivered_by: z.ZodOptional<z.ZodString>;
        tracking_links: z.ZodOptional<z.ZodArray<z.ZodString>>;
        format: z.ZodOptional<z.ZodLiteral<"zpl">>;
        wrong_sender: z.ZodOptional<z.ZodLiteral<true>>;
    }, z.core.$strip>>;
    lines: z.ZodArray<z.ZodObject<{
        line: z.ZodInt;
        quantity: z.ZodInt;
    }, z.core.$strip>>;
    warehouse: z.ZodString;
    external: z.ZodOptional<z.ZodLiteral<true>>;
    pinned: z.ZodOptional<z.ZodLiteral<true>>;
    to_be_parted: z.ZodOptional<z.ZodArray<z.ZodObject<{
        warehouse: z.ZodString;
        lines: z.ZodArray<z.ZodObject<{
            line: z.ZodInt;
            quantity: z.ZodInt;
        }, z.core.$strip>>;
    }, z.core.$strip>>>;
    box: z.ZodOptional<z.ZodString>;
    state: z.ZodString;
    previous_state: z.ZodNullable<z.ZodString>;
    finished: z.ZodBoolean;
    deadline: z.ZodNullable<z.ZodObject<{
        at: z.ZodString;
        event: z.ZodString;
        data: z.ZodOptional<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>;
        refused: z.ZodOptional<z.ZodLiteral<true>>;
    }, z.core.$strip>>;
    number: z.ZodInt;
}, z.core.$strip>;
declare interface ShipmentCount {
    warehouse: string;
    state: string;
    count: number;
}
declare interface ShipmentFilter extends PageQuery {
    state?: string;
    finished?: boolean;
    warehouse?: string;
    carrier?: string;
    shop?: string;
    tag?: string;
    shipping_method?: string;
    held?: boolean;
    late?: boolean;
}
declare interface ShipmentFilter_2 {
    state?: string;
    finished?: boolean;
    warehouse?: string;
    carrier?: string;
    shop?: string;
    tag?: string;
    shipping_method?: string;
    held?: boolean;
    late?: boolean;
}
declare class Shipments {
    #private;
    list(filter?: ShipmentFilter): Promise<Page<ListedShipment>>;
    shippingMethods(): Promise<string[]>;
}
declare interface Shipments_2 {
    list(filter?: ShipmentFilter_2): Listing<ListedShipment_2>;
    shippingMethods(): Listing<{
        name: string;
    }>;
    reportBench(bench: {
        id: string;
        shipment?: {
            order_id: string;
            number: number;
        };
    }, options?: ReadOptions): Promise<{
        others: string[];
    }>;
    boxCodes(warehouse: string, options?: ReadOptions): Promise<File>;
}
declare interface ShipmentState extends Position, Site {
    number: number;
    lines?: Units[];
    deadline?: Deadline;
    listed?: true;
    assembled?: true;
    parcels?: Parcel[];
    ship_with?: CarrierChoice;
    collect?: number;
    shipped_at?: string;
    labelled?: true;
    label_skipped?: true;
    address_version?: number;
    label_replaced?: true;
    shipping_address?: Address | null;
    kept?: Units[];
    own_tracking?: {
        tracking_number: string;
        carrier: string | null;
    };
    labels?: (Label & {
        voided?: true;
    })[];
    unvoided?: string[];
}
declare interface ShippedGoods {
    sku: string | null;
    name: string;
    quantity: number;
    line: number;
    shipment: number;
    warehouse: string;
}
declare interface ShippingSettings {
    carrier: {
        name: string;
        check?(shipment: {
            order: Order;
            parcels: Parcel[];
            ship_with?: CarrierChoice;
        }, errors: Errors): void;
    };
    defaultParcelGrams: number;
}
declare interface Shop extends z.output<typeof shopShape> {
}
declare interface Shop_2 {
    name: string;
    enabled: boolean;
    platform: "shopify" | "woocommerce" | "own";
    url?: string;
    reference_prefix?: string;
    warehouse?: string;
    locations?: {
        [k: string]: string;
    };
    hold_unpaid?: ("on_delivery" | "invoice" | "authorized")[];
    tracking_mail?: "waybill" | "shop";
    poll_every_seconds?: number;
    poll_back_days?: number;
    statuses?: {
        [k: string]: "pending" | "on-hold" | "processing" | "completed" | "cancelled" | "refunded";
    };
    plugin_fields?: {
        [k: string]: "pickup_point" | "gift_recipient" | "gift_card" | "not_picked" | "ignore";
    };
    brand?: {
        name?: string;
        mail_from?: string;
        reply_to?: string;
        footer?: string;
        logo?: string;
    };
    position: number;
    read_only: boolean;
    secrets: string[];
    deleted?: true;
}
declare interface ShopFacts extends Origin {
    shop_id?: string;
    line_ids?: (string | null)[];
    standing?: object;
    shop_holds?: object;
}
declare interface Shops extends Settings<Shop_2, NewShop_2> {
    test(name: string, options?: ReadOptions): Promise<ShopTest>;
}
declare const shopShape: z.ZodObject<{
    platform: z.ZodEnum<{
        shopify: "shopify";
        woocommerce: "woocommerce";
        own: "own";
    }>;
    url: z.ZodOptional<z.ZodString>;
    credentials: z.ZodOptional<z.ZodObject<{
        access_token: z.ZodOptional<z.ZodString>;
        client_id: z.ZodOptional<z.ZodString>;
        client_secret: z.ZodOptional<z.ZodString>;
        consumer_key: z.ZodOptional<z.ZodString>;
        consumer_secret: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>;
    webhook_secret: z.ZodOptional<z.ZodString>;
    reference_prefix: z.ZodOptional<z.ZodString>;
    warehouse: z.ZodOptional<z.ZodString>;
    locations: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>;
    hold_unpaid: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        on_delivery: "on_delivery";
        invoice: "invoice";
        authorized: "authorized";
    }>>>;
    tracking_mail: z.ZodOptional<z.ZodEnum<{
        waybill: "waybill";
        shop: "shop";
    }>>;
    poll_every_seconds: z.ZodOptional<z.ZodNumber>;
    poll_back_days: z.ZodOptional<z.ZodInt>;
    statuses: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodEnum<{
        cancelled: "cancelled";
        refunded: "refunded";
        pending: "pending";
        "on-hold": "on-hold";
        processing: "processing";
        completed: "completed";
    }>>>;
    plugin_fields: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodEnum<{
        gift_card: "gift_card";
        pickup_point: "pickup_point";
        gift_recipient: "gift_recipient";
        not_picked: "not_picked";
        ignore: "ignore";
    }>>>;
    brand: z.ZodOptional<z.ZodObject<{
        name: z.ZodOptional<z.ZodString>;
        mail_from: z.ZodOptional<z.ZodString>;
        reply_to: z.ZodOptional<z.ZodString>;
        footer: z.ZodOptional<z.ZodString>;
        logo: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>;
    name: z.ZodString;
    enabled: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
declare interface ShopTest {
    status: "ok" | "off" | "failed";
    detail: string;
    findings: {
        name: string;
        status: "ok" | "off" | "failed";
        detail: string;
    }[];
}
declare interface Shortcuts<R, V> {
    presence: true;
    absence: true;
    acceptance: true;
    confirmation: true;
    inclusion: Members<Item<V> | null> | ((record: R) => Members<Item<V> | null>);
    exclusion: Members<Item<V> | null> | ((record: R) => Members<Item<V> | null>);
    format: RegExp | ((record: R) => RegExp);
    length: Range_2<number>;
    numericality: true | Range_2<number | bigint>;
    comparison: false;
    uniqueness: false;
    nested: NestedOptions<NonNullable<Item<V>>>["with"];
    schema: StandardSchema;
}
declare abstract class Shorthands<R, Local> extends Declarations<R, Local> {
    validatesPresenceOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, "presence">): this;
    validatesAbsenceOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, "absence">): this;
    validatesAcceptanceOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, "acceptance">): this;
    validatesConfirmationOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, "confirmation">): this;
    validatesInclusionOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, "inclusion">): this;
    validatesExclusionOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, "exclusion">): this;
    validatesFormatOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, "format">): this;
    validatesLengthOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, "length">): this;
    validatesNumericalityOf<A extends Path<R>>(attributes: OneOrMore<A>, options?: Options<R, A, "numericality">): this;
    validatesComparisonOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, "comparison">): this;
    validatesUniquenessOf<A extends Path<R>>(attributes: OneOrMore<A>, options: Options<R, A, "uniqueness">): this;
}
declare type Shown = z.infer<typeof contentsSchema>;
declare type Shown_2<Value> = Value & z.infer<z.ZodObject<typeof shownFields>>;
declare const shownFields: {
    position: z.ZodInt;
    read_only: z.ZodBoolean;
    secrets: z.ZodArray<z.ZodString>;
    deleted: z.ZodOptional<z.ZodLiteral<true>>;
};
declare interface Signature {
    event: string;
    command?: string;
    sent?: unknown;
    input: unknown;
    kept: unknown;
    hook: string;
    remember: string;
}
declare type SignatureOf<Written, Event, Inherited> = Written extends unknown ? {
    event: Event;
    input: InputOf<Written, Event extends Inherited ? never : Record<string, never>>;
    kept: Written extends {
        data: DataSchema;
    } ? Stored<OutputOf<Written>> : unknown;
    hook: NamesIn<Written, "onTransition">;
    remember: NamesIn<Written, "remember">;
} : never;
declare type SignaturesIn<Typed> = Typed extends {
    "~types"?(types: {
        steps: infer Signatures extends Signature;
        states: never;
    }): void;
} ? Signatures : never;
declare type SignaturesOf<Events, Commands, Words extends Vocabulary, Inherited = never> = {
    [Event in keyof Events]: SignatureOf<Each<Events[Event]>, Event, Inherited>;
}[keyof Events] | {
    [Name in keyof Commands]: {
        event: never;
        input: never;
        kept: Name extends keyof Words["kept"] ? Stored<Words["kept"][Name]> : unknown;
        hook: NamesIn<Commands[Name], "onCommand">;
        remember: never;
    };
}[keyof Commands] extends infer Signatures ? Extract<Signatures, Signature> : never;
declare type SignaturesWithOwn<Events, Commands, Words extends Vocabulary, Inherited = never, InheritedEvent = never> = SignaturesOf<Events, Omit<Commands, OwnNames<Commands>>, Words, InheritedEvent> | OwnSignatures<Commands, Words, Inherited>;
declare interface SignInWays {
    keys: boolean;
    provider: {
        url: string;
        contact: string;
    } | null;
}
declare interface Site {
    warehouse?: string;
    external?: true;
    pinned?: true;
}
declare interface SkipReason {
    reason: "ran_already" | "before_import";
    ran_as?: string;
}
declare type Split = InputOf_2<"split">;
declare interface Split_2 {
    lines: Units_2[];
    from?: number;
    warehouse?: string;
    expected_version?: number;
    occurred_at?: string;
}
declare type Sql = Pick<pg.ClientBase, "query"> | pg.Pool;
declare interface Staff {
    list(): Listing<StaffMember>;
    get(name: string, options?: ReadOptions): Promise<StaffMember>;
    create(person: NewStaffMember, options?: WriteOptions): Promise<StaffMember>;
    update(name: string, changes: StaffChanges, options?: WriteOptions): Promise<StaffMember>;
    delete(name: string, options?: ReadOptions): Promise<StaffMember>;
}
declare interface StaffChanges {
    email?: string;
    role?: Role_2;
    subject?: string | null;
}
declare interface StaffMember {
    name: string;
    email: string;
    role: Role_2;
    subject: string | null;
    changed_by: string;
    changed_at: string;
}
declare interface StandardSchema<Input = unknown, Output = Input> {
    readonly "~standard": {
        readonly version: 1;
        readonly vendor: string;
        readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
        readonly types?: {
            readonly input: Input;
            readonly output: Output;
        } | undefined;
    };
}
declare interface StateFacts extends Pick<Position, "means"> {
    final?: true;
    deadline?: Deadline;
}
declare interface Stateful {
    state: string;
    previous_state?: string | null;
}
declare type StateOf<Flow> = Flow extends {
    states: readonly (infer State extends string)[];
} ? State : never;
declare interface StateOverview {
    state: string;
    count: number;
    exits: number;
    average_seconds: number | null;
}
declare interface StateTimes {
    states: {
        workflow: string;
        state: string;
        exits: number;
        average_seconds: number;
    }[];
    sampled: boolean;
}
declare interface StateTimesFilter {
    from?: string;
    to?: string;
    time_zone?: string;
    shop?: string;
    warehouse?: string;
}
declare type Stored<Value> = Value extends {
    toJSON(): infer Text;
} ? Text : Value extends readonly (infer Item)[] ? number extends Value["length"] ? Stored<Item>[] : {
    [Index in keyof Value]: Stored<Value[Index]>;
} : Value extends object ? {
    [Key in keyof Value]: Stored<Value[Key]>;
} : Value;
declare interface StoredContents extends Contents {
    shares?: Share[];
    warehouse?: string;
    routes?: Route[];
    moved?: Route[];
    comments?: string[];
}
declare interface StoredMemory extends Remembered {
    name: string;
    shipment?: number;
}
declare interface StoredPayment extends Payment {
    occurred_at: string;
    with?: "transition" | "edit";
    edited?: true;
}
declare interface StoredReturn extends OrderReturn {
    label?: Label;
    sending?: ReturnSending;
    attempted?: true;
}
declare type StrayLabel = {
    carrier: string;
    tracking_number: string;
    tracking_numbers?: string[];
};
declare type StrayLabels = {
    reference: string;
    labels?: StrayLabel[];
};
declare type Strict = boolean | (new (message: string) => Error);
declare class StrictValidationFailed extends Error {
    readonly name = "StrictValidationFailed";
}
declare type Subject<Events, In extends Scope> = "remembered" extends keyof In["subject"] ? Replacing<In["subject"], {
    remembered: RememberedBy<In["steps"] | SignaturesOf<Events, object, In["words"]>, In["words"]>;
}> : In["subject"];
declare interface TagChange {
    add?: string[];
    remove?: string[];
}
declare interface TagInput {
    add?: string[];
    remove?: string[];
    expected_version?: number;
    occurred_at?: string;
}
declare function toMermaid({ initial, transitions, finalStates }: Workflow): string;
declare interface TraceContext {
    traceparent?: string;
    tracestate?: string;
}
declare interface Tracked {
    data: {
        tracking_number?: string;
        carrier?: string;
    };
}
declare interface TrackingMailFacts {
    order: Order;
    parcels: {
        tracking_number: string;
        link: string | null;
    }[];
    goods?: Goods[];
    following?: Goods[];
    brand?: Brand;
}
declare type TrackingMailTemplate = (facts: TrackingMailFacts) => Letter;
declare class TrackingNumberValidator extends Validator<Tracked> {
    validate({ data }: Tracked, errors: Errors): void;
}
declare interface Transaction {
    query<Result = unknown>(text: string, values?: unknown[]): Promise<Result>;
}
declare interface Transition<State extends string = string, Event extends string = string> {
    readonly event: Event;
    readonly from: State;
    readonly to: State;
    readonly back: boolean;
    readonly if?: (subject: Stateful) => boolean;
    readonly data?: DataSchema;
    readonly gates: Gates;
    readonly hooks: readonly string[];
    readonly remember?: string;
}
declare type Transition_2<Flow> = EventOf<`${"order" | "shipment"}.${StateOf<Flow> | "resumed"}` | "shipment.cancelled", Moved & Record<string, unknown>>;
declare interface Transition_3 {
    event: string;
    from: string;
    to: string;
    back: boolean;
    conditional: boolean;
    gates: string[];
    hooks: string[];
    data: JsonObject_2 | null;
    packers?: boolean;
}
declare type TransitionCommand = z.input<typeof commandShape>;
declare interface TransitionDefinition<State extends string = string, Hook extends string = string, Subject = Stateful> {
    from: State | readonly State[];
    to: State | typeof BACK;
    if?: Choosing<Subject>["holds"];
    data?: DataSchema;
    validatesWith?: readonly Gate<Subject>[];
    onTransition?: Hook | readonly Hook[];
    remember?: string;
}
declare interface TransitionOptions<Events, In extends Scope, Given> {
    from: In["state"] | readonly In["state"][];
    to: In["state"] | typeof BACK;
    if(subject: Subject<Events, In>): boolean;
    data: DataSchema;
    validatesWith: readonly GateOn<Replacing<Subject<Events, In>, {
        data: Given;
    }>>[];
    onTransition: In["hook"] | readonly In["hook"][];
    remember: string;
}
declare type Transitions<List, Events, In extends Scope> = {
    readonly [Index in keyof List]: {
        from: unknown;
        to: unknown;
    } & Checked<List[Index], TransitionOptions<Events, In, OutputOf<List[Index]>> & In["more"]>;
};
declare interface Translations {
    readonly [key: string]: string | Translations;
}
declare interface TypedOrders<Flow extends TypedWorkflow> extends Omit<Orders_2, "transition" | "transitionMany" | "command"> {
    command<Name extends OwnIn<Flow>["command"]>(id: string, name: Name, ...rest: OwnArguments<Pick<Command_3, "expected_version" | "occurred_at"> & DataField<SentTo<OwnIn<Flow>, Name>>>): Promise<Order_2>;
    transition(id: string, command: CommandOf<Flow>, options?: Parameters<Orders_2["transition"]>[2]): Promise<Order_2>;
    transitionMany(commands: (CommandOf<Flow> & {
        order_id: string;
    })[], options?: Parameters<Orders_2["transitionMany"]>[1]): Promise<CommandResult[]>;
}
declare interface TypedWorkflow {
    name: string;
    "~types"?(types: Types): void;
}
declare interface Types {
    states: string;
    steps: {
        event: string;
        input: unknown;
    };
}
declare function uniqueIn<Entity extends ObjectLiteral>(repository: Repository<Entity>): UniquenessLookup;
declare type UniquenessLookup<R = unknown> = (query: UniquenessQuery<R>) => boolean | Promise<boolean>;
declare interface UniquenessOptions<R = unknown> {
    lookup: UniquenessLookup<R>;
    scope?: Path<R> | readonly Path<R>[];
    caseSensitive?: boolean;
}
declare interface UniquenessQuery<R = unknown> {
    record: R;
    attribute: string;
    value: unknown;
    scope: Record<string, unknown>;
    caseSensitive: boolean;
}
declare type Unit = keyof typeof units;
declare interface Units extends z.infer<typeof units_2> {
}
declare const units: {
    second: number;
    minute: number;
    hour: number;
    day: number;
    week: number;
};
declare interface Units_2 {
    line: number;
    quantity: number;
}
declare const units_2: z.ZodObject<{
    line: z.ZodInt;
    quantity: z.ZodInt;
}, z.core.$strip>;
declare interface Upgrade {
    workflow?: string;
    from: number;
    to?: number;
    states?: Record<string, string>;
}
declare interface UpgradeReport {
    moved: {
        from: string;
        to: string;
        count: number;
    }[];
    refused: {
        order_id: string;
        reason: string;
    }[];
}
declare const ups: z.ZodObject<{
    clientId: z.ZodString;
    clientSecret: z.ZodString;
    account: z.ZodPipe<z.ZodString, z.ZodString>;
    baseUrl: z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>;
    service: z.ZodOptional<z.ZodPipe<z.ZodPipe<z.ZodString, z.ZodTransform<string | undefined, string>>, z.ZodString>>;
    internationalService: z.ZodDefault<z.ZodPipe<z.ZodPipe<z.ZodString, z.ZodTransform<string | undefined, string>>, z.ZodString>>;
    dailyPickup: z.ZodDefault<z.ZodBoolean>;
    freePickup: z.ZodDefault<z.ZodBoolean>;
    timeoutMs: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>;
declare const upsCarrier: Wrapping;
declare class ValidationFailed extends Error {
    readonly errors: Errors;
    readonly name = "ValidationFailed";
    constructor(errors: Errors);
}
declare class ValidationFailedError extends ProblemError {
    name: string;
    readonly errors: Errors;
    constructor(problem: Problem_2 & Report_2);
}
declare type Validations<R, V = unknown, Local = object> = Omit<BuiltIn<R, V>, keyof (Local & CustomValidators)> & Custom<R, Omit<CustomValidators, keyof Local> & Local> & Omit<CommonOptions<R>, "message">;
declare abstract class Validator<R = unknown, Options extends object = object> {
    readonly options: Readonly<Options & {
        message?: Message;
        strict?: Strict;
        allowNil?: boolean;
        allowBlank?: boolean;
    }>;
    readonly accepts?: (record: R) => void;
    constructor(options?: Options & CommonOptions<R>);
    get kind(): string;
    setup?(model: ModelInfo): void;
    abstract validate(record: R, errors: Errors, contexts?: Contexts): void | Promise<void>;
    protected reject(errors: Errors, attribute: string, type: string, options?: ErrorOptions_2): void;
}
declare type ValidatorClass<R = never> = new (options: never) => Validator<R>;
declare type ValidatorFunction<R, E = Errors> = (record: R, errors: E) => Outcome;
declare type ValueAt<R, P> = P extends `${infer Head}.${infer Rest}` ? ValueAt<Child<R, Head>, Rest> : Child<R, P>;
declare type Verdict<State extends string = string, Event extends string = string> = {
    allowed: true;
    transition: Transition<State, Event>;
    errors: Errors;
    data: Data;
} | {
    allowed: false;
    transition?: Transition<State, Event>;
    errors: Errors;
};
declare interface Verification extends z.infer<typeof verificationSchema> {
}
declare interface Verification_2 {
    ok: boolean;
    problems: {
        seq: number | null;
        message: string;
    }[];
}
declare const verificationSchema: z.ZodObject<{
    ok: z.ZodBoolean;
    problems: z.ZodArray<z.ZodObject<{
        seq: z.ZodNullable<z.ZodInt>;
        message: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare interface VerifyOptions {
    onProgress?: (done: {
        orders: number;
        events: number;
    }) => void;
    onProblem?: (problem: Damage) => void;
}
declare interface VerifyReport {
    ok: boolean;
    orders: number;
    events: number;
    damaged: number;
    problems: Damage[];
}
declare interface Versioned {
    expected_version?: number;
}
declare interface Vocabulary {
    meanings: string;
    commands: object;
    kept?: object;
    remembered?: object;
}
declare interface Warehouse {
    name: string;
    enabled: boolean;
    address: {
        name?: string | null;
        company?: string | null;
        line1?: string | null;
        line2?: string | null;
        city?: string | null;
        region?: string | null;
        postal_code?: string | null;
        country?: string | null;
    };
    phone?: string;
    time_zone?: string;
    ready_at: string;
    cut_off_at: string;
    close_at: string;
    working_days: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
    holidays: string[];
    units?: "metric" | "imperial";
    boxes: {
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number;
    }[];
    default_box?: string;
    carrier?: string;
    external: boolean;
    position: number;
    read_only: boolean;
    secrets: string[];
    deleted?: true;
}
declare const warehouseOptions: z.ZodObject<{
    address: z.ZodOptional<z.ZodType<Address, Address, z.core.$ZodTypeInternals<Address, Address>>>;
    phone: z.ZodOptional<z.ZodString>;
    timeZone: z.ZodOptional<z.ZodString>;
    readyAt: z.ZodDefault<z.ZodString>;
    cutOffAt: z.ZodDefault<z.ZodString>;
    closeAt: z.ZodDefault<z.ZodString>;
    workingDays: z.ZodDefault<z.ZodReadonly<z.ZodArray<z.ZodEnum<{
        mon: "mon";
        tue: "tue";
        wed: "wed";
        thu: "thu";
        fri: "fri";
        sat: "sat";
        sun: "sun";
    }>>>>;
    holidays: z.ZodDefault<z.ZodReadonly<z.ZodArray<z.ZodISODate>>>;
    boxes: z.ZodDefault<z.ZodReadonly<z.ZodArray<z.ZodCustom<{
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number | undefined;
    }, {
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number | undefined;
    }>>>>;
    defaultBox: z.ZodOptional<z.ZodString>;
    carrier: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;
declare interface Warehouses extends Settings<Warehouse, NewWarehouse_2> {
    test(name: string, options?: WriteOptions): Promise<WarehouseTest>;
}
declare interface WarehouseSettings extends z.output<typeof warehouseShape> {
}
declare const warehouseShape: z.ZodObject<{
    address: z.ZodDefault<z.ZodObject<{
        name: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
        company: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
        line1: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
        line2: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
        city: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
        region: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
        postal_code: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
        country: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    }, z.core.$strict>>;
    phone: z.ZodOptional<z.ZodString>;
    time_zone: z.ZodOptional<z.ZodString>;
    ready_at: z.ZodDefault<z.ZodString>;
    cut_off_at: z.ZodDefault<z.ZodString>;
    close_at: z.ZodDefault<z.ZodString>;
    working_days: z.ZodDefault<z.ZodArray<z.ZodEnum<{
        mon: "mon";
        tue: "tue";
        wed: "wed";
        thu: "thu";
        fri: "fri";
        sat: "sat";
        sun: "sun";
    }>>>;
    holidays: z.ZodDefault<z.ZodType<string[], string[], z.core.$ZodTypeInternals<string[], string[]>>>;
    units: z.ZodOptional<z.ZodEnum<{
        metric: "metric";
        imperial: "imperial";
    }>>;
    boxes: z.ZodDefault<z.ZodType<{
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number | undefined;
    }[], {
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number | undefined;
    }[], z.core.$ZodTypeInternals<{
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number | undefined;
    }[], {
        name: string;
        length_mm: number;
        width_mm: number;
        height_mm: number;
        weight_grams?: number | undefined;
    }[]>>>;
    default_box: z.ZodOptional<z.ZodString>;
    carrier: z.ZodOptional<z.ZodString>;
    external: z.ZodDefault<z.ZodBoolean>;
    name: z.ZodString;
    enabled: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;
declare interface WarehouseTest {
    status: "ok" | "failed";
    detail: string;
    findings: {
        name: string;
        status: "ok" | "off" | "failed";
        detail: string;
    }[];
}
declare interface Waybill {
    orders: Orders;
    shipments: Shipments;
    events: Events;
    hooks: Hooks;
    projections: Pick<Projections, "list" | "rebuild">;
    shops: Resources<Shop, NewShop>;
    warehouses: Resources<WarehouseSettings, NewWarehouse>;
    rules: Resources<Rule, NewRule>;
    rehearseRule(rule: Partial<NewRule>, options?: {
        limit?: number;
    }): Promise<RuleRehearsal>;
    worker: Job;
    router(options?: RouterOptions): Router;
    upgrade(upgrade: Upgrade, call?: Pick<Call, "actor" | "dryRun">): Promise<UpgradeReport>;
    overview(): Promise<Overview>;
    verify(options?: VerifyOptions & {
        checkpoint?: string;
    }): Promise<VerifyReport>;
    checkpoint(): Promise<string>;
    rebuild(options?: RebuildOptions): Promise<RebuildReport>;
    eraseExpired(options?: ErasureOptions): Promise<ErasureReport>;
    rehearse(options?: RehearsalOptions): Promise<RehearsalReport>;
    metrics(): Promise<string>;
    close(): Promise<void>;
}
declare namespace waybill {
    export {
        saveValid,
        uniqueIn,
        PermanentFailure,
        BulkCommand,
        BulkResult,
        Call,
        Damage,
        Difference,
        ErasureOptions,
        ErasureReport,
        EventFilter,
        FeedEntry,
        FeedPage,
        FeedQuery,
        FollowOptions,
        HookContext,
        HookDefinition,
        HookFilter,
        HookFunction,
        HookRun,
        ListedShipment,
        Logger,
        Moment,
        NewRule,
        NextTransition,
        OrderFilter,
        Overview,
        Page,
        PageQuery,
        ProjectionStatus,
        RebuildOptions,
        RebuildReport,
        RehearsalOptions,
        RehearsalReport,
        Retention,
        RetryPolicy,
        RuleRehearsal,
        ShipmentFilter,
        TraceContext,
        Upgrade,
        UpgradeReport,
        Verification,
        VerifyOptions,
        VerifyReport,
        builtInCarrier,
        builtInHooks,
        defaultTrackingMail,
        easyPostCarrier,
        html,
        upsCarrier,
        Brand,
        Carrier,
        CarrierLabel,
        NewWarehouse,
        ParcelStatus,
        PickupWindow,
        Rate,
        Shipment,
        TrackingMailTemplate,
        WarehouseSettings,
        WrappedCarrier,
        InboundSettings,
        NewShop,
        Shop,
        AddressValidator,
        CarrierValidator,
        defineOwnCommand as defineCommand,
        defineProjection,
        defineWorkflow,
        LabelValidator,
        orderWorkflow,
        ParcelsValidator,
        PaymentValidator,
        PickValidator,
        Problem,
        ReasonValidator,
        TrackingNumberValidator,
        Address,
        CarrierChoice,
        CommandData,
        CommandEventData,
        Customer,
        Deadline,
        GateRecord,
        Hold,
        Json,
        JsonObject,
        Label,
        Line,
        Memory,
        NewOrder,
        NewPayment,
        NewRefund,
        NewReturn,
        Order,
        OrderEdit,
        OrderEvent,
        OrderPatch,
        OrderReturn,
        OrderShipment,
        OrderVocabulary,
        Parcel,
        Payment,
        PaymentTerms,
        ProblemCode,
        Projection,
        ProjectionContext,
        ProjectionEvent,
        RecordedPayment,
        Remembered,
        Reshipment,
        ReturnCancellation,
        ReturnReceipt,
        Rule,
        Sender,
        ShippedGoods,
        Split,
        Transaction,
        TransitionCommand,
        Units,
        BACK,
        DefinedCommand,
        toMermaid,
        Workflow,
        WorkflowError,
        Errors,
        Validator,
        WebhookOptions,
        Caller,
        Role,
        Config,
        defineConfig,
        HookContextOf,
        RouterOptions,
        WaybillOptions,
        createWaybill,
        Waybill,
    };
}
export { waybill };
declare namespace waybill_client {
    export {
        Client,
        ClientOf,
        createClient,
        ClientOptions,
        CommandOptions_2 as CommandOptions,
        ReadOptions,
        WriteOptions,
        ConnectionError,
        ProblemError,
        ValidationFailedError,
        FeedEntry_2 as FeedEntry,
        FollowOptions_2 as FollowOptions,
        ImportOptions,
        Listing,
        PageOptions,
        CommandOf,
        Page_2 as Page,
        Problem_2 as Problem,
        CommandResult,
        ImportProgress,
        Json_2 as Json,
        JsonObject_2 as JsonObject,
        Order_2 as Order,
        Customer_2 as Customer,
        Address_2 as Address,
        Line_2 as Line,
        PaymentTerms_2 as PaymentTerms,
        RecordedPayment_2 as RecordedPayment,
        OrderShipment_2 as OrderShipment,
        Hold_2 as Hold,
        OrderReturn_2 as OrderReturn,
        Units_2 as Units,
        NewOrder_2 as NewOrder,
        NewLine,
        OrderFilter_2 as OrderFilter,
        ListedShipment_2 as ListedShipment,
        ShipmentFilter_2 as ShipmentFilter,
        BatchKind,
        Command_3 as Command,
        NextTransition_2 as NextTransition,
        OrderPatch_2 as OrderPatch,
        Split_2 as Split,
        Reshipment_2 as Reshipment,
        NewPayment_2 as NewPayment,
        NewRefund_2 as NewRefund,
        OrderEdit_2 as OrderEdit,
        NewReturn_2 as NewReturn,
        ReturnReceipt_2 as ReturnReceipt,
        ReturnCancellation_2 as ReturnCancellation,
        SettleReturnInput,
        ConfirmLabelInput,
        MoveShipmentInput,
        CommentInput,
        TagInput,
        HoldInput,
        ReleaseHoldInput,
        Workflow_2 as Workflow,
        Transition_3 as Transition,
        Hook_2 as Hook,
        HookStatus_2 as HookStatus,
        OrderEvent_2 as OrderEvent,
        EventFilter_2 as EventFilter,
        Verification_2 as Verification,
        Overview_2 as Overview,
        StateTimes,
        StateTimesFilter,
        LongestWaits,
        LongestWaitsFilter,
        Balance,
        Receivables,
        Currency,
        CarrierInfo,
        CarrierRate,
        ImportSettings,
        ImportReport,
        ImportPreview,
        InboundDelivery,
        Shop_2 as Shop,
        NewShop_2 as NewShop,
        ShopTest,
        Warehouse,
        NewWarehouse_2 as NewWarehouse,
        WarehouseTest,
        Rule_2 as Rule,
        NewRule_2 as NewRule,
        RuleField,
        MailPreview,
        RuleRehearsal_2 as RuleRehearsal,
        SettingChange,
        Caller_2 as Caller,
        Role_2 as Role,
        ApiKey,
        NewApiKey,
        StaffMember,
        NewStaffMember,
        StaffChanges,
        SignInWays,
        WebhookEndpoint,
        NewWebhookEndpoint,
        WebhookDelivery,
    };
}
export { waybill_client };
declare namespace waybill_state_machine {
    export {
        DefineWorkflow,
        defineWorkflow_2 as defineWorkflow,
        workflowsOf,
        BACK,
        CommandDefinition,
        DeadlineDefinition,
        Stateful,
        TransitionDefinition,
        Vocabulary,
        WorkflowDefinition,
        toMermaid,
        Duration,
        Extension,
        Data,
        DataSchema,
        Gate,
        Gates,
        KeptBy,
        RememberedBy,
        Signature,
        Signature as Step,
        SignaturesIn,
        SignaturesIn as StepsIn,
        WorkflowError,
        defineCommand,
        OwnCommand,
        DefineCommand,
        DefinedCommand,
        Transition,
        Command,
        DecideOptions,
        Predicates,
        Verdict,
        Workflow,
    };
}
export { waybill_state_machine };
declare namespace waybill_testing {
    export {
        GivenEvent,
        NamedCommand,
        NamedOwnCommand,
        ProjectOptions,
        SentQuery,
        ExpectedEvent,
        Given,
        Outcome_2 as Outcome,
        scenario,
        Scenario,
        ScenarioOptions,
        WhenCommand,
    };
}
export { waybill_testing };
declare namespace waybill_validation {
    export {
        AttributeError,
        Detail,
        ErrorOptions_2 as ErrorOptions,
        Message,
        MessageData,
        Errors,
        ErrorsOf,
        ErrorsOptions,
        Report_2 as Report,
        StrictValidationFailed,
        ValidationFailed,
        negotiateLocale,
        addTranslations,
        Translations,
        DeclarationError,
        Model,
        rulesOf,
        CommonOptions,
        RuleOptions,
        registerValidator,
        rules,
        CheckOptions,
        Context,
        RuleSet,
        AnyValidator,
        ValidatorFunction,
        CustomValidators,
        Validations,
        addSchemaIssues,
        SchemaIssue,
        StandardSchema,
        EachValidator,
        UniquenessLookup,
        UniquenessQuery,
        Validator,
        ModelInfo,
        isBlank,
        Path,
        range,
        Range_2 as Range,
    };
}
export { waybill_validation };
declare interface WaybillOptions extends Config {
    database: string | Pool;
    secret: string;
    previousSecrets?: readonly string[];
    adminKey?: string;
    poolSize?: number;
    logger?: Logger;
    worker?: RunnerOptions;
    inbound?: InboundSettings;
    oidc?: OidcOptions;
}
declare interface WebhookDelivery {
    id: string;
    endpoint_id: string;
    order_id: string;
    seq: number;
    event_id: string;
    event_type: string;
    status: "pending" | "succeeded" | "dead";
    failing?: boolean;
    waits_for?: ("answer" | "endpoint" | "earlier_delivery" | "retry" | "worker") | null;
    behind?: {
        id: string;
        event_type: string;
    } | null;
    attempts: {
        at: string;
        status: number | null;
        error: string | null;
    }[];
    due_at: string | null;
    created_at: string;
}
declare interface WebhookEndpoint {
    id: string;
    url: string;
    description: string | null;
    event_types: string[];
    enabled: boolean;
    disabled_reason: string | null;
    failing?: boolean;
    failing_deliveries?: number;
    dead_deliveries?: number;
    created_at: string;
}
declare interface WebhookOptions extends z.input<typeof webhookOptionsShape> {
}
declare const webhookOptionsShape: z.ZodObject<{
    allowPrivateTargets: z.ZodDefault<z.ZodBoolean>;
    timeoutMs: z.ZodDefault<z.ZodInt>;
    retryDelaysMs: z.ZodDefault<z.ZodReadonly<z.ZodArray<z.ZodInt>>>;
    concurrency: z.ZodDefault<z.ZodInt>;
}, z.core.$strict>;
declare interface Webhooks {
    list(filter?: {
        failing?: boolean;
    }): Listing<WebhookEndpoint>;
    create(endpoint: NewWebhookEndpoint, options?: WriteOptions): Promise<WebhookEndpoint & {
        secret: string;
    }>;
    update(id: string, changes: Partial<NewWebhookEndpoint>, options?: WriteOptions): Promise<WebhookEndpoint>;
    rotateSecret(id: string, options?: WriteOptions): Promise<WebhookEndpoint & {
        secret: string;
    }>;
    remove(id: string, options?: ReadOptions): Promise<WebhookEndpoint>;
    deliveries(filter?: Partial<Pick<WebhookDelivery, "status" | "failing" | "endpoint_id" | "order_id">>): Listing<WebhookDelivery>;
    resend(deliveryId: string, options?: WriteOptions): Promise<WebhookDelivery>;
}
declare type WhenCommand = TransitionCommand | NamedCommand | NamedOwnCommand | ({
    command: "place";
} & NewOrder);
declare type Widened<T> = T extends number ? number : T extends bigint ? bigint : T extends string ? string : Date;
declare type WithData<Schema> = [
    Schema
] extends [
    never
] ? object : {
    data: Schema;
};
declare type WordsWithOwn<Commands, Words extends Vocabulary, Inherited = never> = {
    [Key in keyof Words]: Key extends "commands" | "kept" ? Replacing<Words[Key], Parsed<Commands, Words["commands"], Inherited>> extends infer Joined ? {
        [Name in keyof Joined]: Joined[Name];
    } : never : Words[Key];
} extends infer All extends Vocabulary ? All : never;
declare class Workflow<State extends string = string, Event extends string = string, Hook extends string = string, Subject extends Stateful = Stateful, Words extends Vocabulary = AnyVocabulary, Signatures extends Signature = Signature> {
    private readonly definition;
    private readonly own;
    private readonly known?;
    "~types"?(types: {
        states: State;
        steps: Signatures;
    }): void;
    readonly name: string;
    readonly version: number;
    readonly initial: State;
    readonly states: readonly State[];
    readonly finalStates: readonly State[];
    readonly events: readonly Event[];
    readonly transitions: readonly Transition<State, Event>[];
    readonly meanings: Readonly<Record<string, readonly State[] | undefined>>;
    readonly commands: Readonly<Record<string, {
        gates: Gates;
        hooks: readonly string[];
    } | undefined>>;
    readonly ownCommands: ReadonlyMap<string, OwnCommand>;
    readonly machine: AnyStateMachine;
    private readonly picker;
    possible(subject: Stateful): Transition<State, Event>[];
    decide<S extends Stateful>(subject: S, command: Command<State, Event>, options?: DecideOptions): Promise<Verdict<State, Event>>;
    next<S extends Stateful>(subject: S, options?: DecideOptions): Promise<Verdict<State, Event>[]>;
    check(command: string, record: object, model?: string): Promise<Errors>;
    deadline(state: State): {
        afterMs: number;
        event: Event;
        data?: Data;
    } | undefined;
    extend<const S extends string = never, const E extends string = never, const H extends string = never, const Events = object, const Commands = object, Early = object>(extension: Omit<Extension<State, Event, Hook, Subject, S, E, H, Words>, "events" | "commands"> & WrittenWithOwn<Events, Commands, Early, E, {
        state: State | S;
        hook: Hook | H;
        subject: Subject;
        words: Words;
        steps: Signatures;
        more: Dropping;
    }>): Workflow<State | S, Event | E, Hook | H, Subject, WordsWithOwn<Commands, Words, Signatures>, Signatures | SignaturesWithOwn<Events, Commands, Words, Signatures, Event>> & Predicates<State | S>;
    extend<const S extends string = never, const E extends string = never, const H extends string = never, const Events = object, const Commands = object>(extension: Omit<Extension<State, Event, Hook, Subject, S, E, H, Words>, "events" | "commands"> & Partial<Written<Events, Commands, E, {
        state: State | S;
        hook: Hook | H;
        subject: Subject;
        words: Words;
        steps: Signatures;
        more: Dropping;
    }>>): Workflow<State | S, Event | E, Hook | H, Subject, Words, Signatures | SignaturesOf<Events, Commands, Words, Event>> & Predicates<State | S>;
    extend<const S extends string = never, const E extends string = never, const H extends string = never>(extension: Extension<State, Event, Hook, Subject, S, E, H, Words>): Workflow<State | S, Event | E, Hook | H, Subject, Words> & Predicates<State | S>;
    private pick;
}
declare interface Workflow_2 {
    name: string;
    version: number;
    current: boolean;
    initial: string;
    states: string[];
    final: string[];
    transitions: Transition_3[];
    meanings?: Record<string, string[] | undefined>;
    commands?: {
        command: string;
        gates: string[];
        hooks: string[];
    }[];
    own_commands?: {
        name: string;
        from: string[] | null;
        gates: string[];
        hooks: string[];
        data: JsonObject_2 | null;
        packers?: boolean;
    }[];
    hook_options: {
        hook: string;
        built_in: boolean;
        once: boolean;
        per_shipment: boolean;
    }[];
    deadlines: {
        state: string;
        after_seconds: number;
        event: string;
    }[];
}
declare interface WorkflowDefinition<State extends string = string, Event extends string = string, Hook extends string = string, Subject = Stateful, Words extends Vocabulary = AnyVocabulary> {
    name: string;
    version: number;
    initial: NoInfer<State>;
    states: readonly State[];
    hooks?: readonly Hook[];
    events: {
        readonly [E in Event]: readonly TransitionDefinition<NoInfer<State>, NoInfer<Hook>, Subject>[];
    };
    deadlines?: {
        readonly [S in NoInfer<State>]?: DeadlineDefinition<NoInfer<Event>>;
    };
    meanings?: {
        readonly [M in Words["meanings"]]?: NoInfer<State> | readonly NoInfer<State>[];
    };
    commands?: {
        readonly [C in keyof Words["commands"]]?: CommandDefinition<NoInfer<Hook>, Subject & {
            data: Words["commands"][C];
        }>;
    };
}
declare class WorkflowError extends Error {
    readonly mistakes: string[];
    readonly name = "WorkflowError";
    constructor(workflow: string, mistakes: string[]);
}
declare function workflowsOf<Subject extends Stateful, Words extends Vocabulary>(known?: KnownWords): DefineWorkflow<Subject, Words>;
declare interface WrappedCarrier {
    readonly wraps: string;
    readonly wrap: (builtIn: Carrier) => Partial<Carrier>;
}
declare type Wrapping = (wrap: WrappedCarrier["wrap"]) => WrappedCarrier;
declare type Write = (fields: object, message: string) => void;
declare interface WriteOptions extends ReadOptions {
    idempotencyKey?: string;
}
declare interface Written<Events, Commands, Event extends string, In extends Scope> {
    events: {
        readonly [Name in keyof Events]: Transitions<Events[Name], Events, In>;
    } & Record<Event, readonly unknown[]>;
    commands?: {
        readonly [Name in keyof Commands]: Checked<Commands[Name], CommandOptions<Events, In, Name>>;
    };
}
declare type WrittenWithOwn<Events, Commands, Early, Event extends string, In extends Scope, Knowing extends Scope = Knows<In, OwnSignatures<Early, In["words"], In["steps"]>>> = Partial<Pick<Written<Events, object, Event, Knowing>, "events">> & {
    commands: {
        readonly [Name in keyof Commands]: Checked<Commands[Name], CommandOptions<Events, Knowing, Name>> | DefinedCommand<NoInfer<In["state"]>, NoInfer<In["hook"]>, Subject<object, In>>;
    } & {
        readonly [Name in keyof Early]: Early[Name] | object;
    };
} & ([
    OwnNames<Early>
] extends [
    never
] ? never : unknown);
export {};
export declare const runTimeExports: {
    "waybill": {
        "AddressValidator": true;
        "BACK": true;
        "CarrierValidator": true;
        "Errors": true;
        "LabelValidator": true;
        "ParcelsValidator": true;
        "PaymentValidator": true;
        "PermanentFailure": true;
        "PickValidator": true;
        "Problem": true;
        "ReasonValidator": true;
        "TrackingNumberValidator": true;
        "Validator": true;
        "WorkflowError": true;
        "builtInCarrier": true;
        "builtInHooks": true;
        "createWaybill": true;
        "defaultTrackingMail": true;
        "defineCommand": true;
        "defineConfig": true;
        "defineProjection": true;
        "defineWorkflow": true;
        "easyPostCarrier": true;
        "html": true;
        "orderWorkflow": true;
        "saveValid": true;
        "toMermaid": true;
        "uniqueIn": true;
        "upsCarrier": true;
    };
    "waybill/validation": {
        "DeclarationError": true;
        "EachValidator": true;
        "Errors": true;
        "Model": true;
        "StrictValidationFailed": true;
        "ValidationFailed": true;
        "Validator": true;
        "addSchemaIssues": true;
        "addTranslations": true;
        "andThen": true;
        "isBlank": true;
        "negotiateLocale": true;
        "range": true;
        "registerValidator": true;
        "rules": true;
        "rulesOf": true;
        "toList": true;
    };
    "waybill/state-machine": {
        "BACK": true;
        "WorkflowError": true;
        "defineCommand": true;
        "defineWorkflow": true;
        "passGate": true;
        "toMermaid": true;
        "validate": true;
        "workflowsOf": true;
    };
    "waybill/client": {
        "ConnectionError": true;
        "ProblemError": true;
        "ValidationFailedError": true;
        "createClient": true;
    };
    "waybill/testing": {
        "scenario": true;
    };
};
