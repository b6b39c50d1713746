import type { AnyStateMachine } from "xstate";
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
declare interface Address {
    name?: string;
    company?: string;
    line1?: string;
    line2?: string;
    city?: string;
    region?: string;
    postal_code?: string;
    country?: string;
}
declare type Address_2 = Partial<Record<"name" | "company" | "line1" | "line2" | "city" | "region" | "postal_code" | "country", string>>;
declare interface Addressed {
    shipping_address: Address | null;
    requires_shipping: boolean;
    confirm_address?: boolean;
}
declare class AddressValidator extends Validator<Addressed> {
    validate({ shipping_address: address, requires_shipping, confirm_address }: Addressed, errors: Errors): void;
    private validateRegion;
    private validatePostalCode;
}
declare function addSchemaIssues(errors: Errors, issues: readonly SchemaIssue[], input: unknown, at?: string): void;
declare function addTranslations(locale: string, texts: Translations): () => void;
declare type Amendable = Pick<Contents, "customer" | "shipping_address" | "metadata">;
declare type Amounts = Pick<Contents, "shipping" | "shipping_tax" | "adjustment">;
declare interface AnyCommand {
    expected_version?: number;
    occurred_at?: string;
}
declare type AnyValidator<R> = ValidatorClass<R> | Validator<R> | ValidatorFunction<R> | StandardSchema;
declare interface AnyVocabulary {
    meanings: string;
    commands: Record<string, unknown>;
}
declare interface ApiKey extends NewApiKey {
    id: string;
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
declare type BuiltIn<R, V> = {
    [K in keyof Shortcuts<R, V>]?: (BuiltInOptions<R, V>[K] & CommonOptions<R>) | Shortcuts<R, V>[K] | false | null;
};
declare type BuiltIn_2 = StepsIn<typeof orderWorkflow>["hook"];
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
    transaction?: Sql;
}
declare type Callable = (...args: never[]) => unknown;
declare interface Caller {
    actor: string;
    role: Role;
}
declare interface Caller_2 extends NewApiKey {
    actor: string;
}
declare interface Carrier {
    readonly name: string;
    readonly collectsOnDelivery?: boolean;
    readonly services?: readonly string[];
    check?(shipment: Shipment, errors: Errors): void;
    ship(shipment: Shipment, reference: string, signal: AbortSignal): Promise<CarrierLabel>;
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
declare interface CarrierChoice {
    carrier: string;
    service?: string;
}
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
declare type Checked<Written, Options> = {
    readonly [Key in keyof Written]: Key extends "if" | "validatesWith" ? NoInfer<Options[Key & keyof Options]> : Key extends keyof Options ? Written[Key] extends Options[Key] | undefined ? Written[Key] : NoInfer<Options[Key]> : never;
};
declare interface Checking<Subject> {
    check(record: Subject & {
        data: Data;
    }, errors: Errors): ReturnType<ValidatorFunction<Subject>>;
}
declare interface CheckingRecord<Record> {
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
    events: Events_2;
    hooks: Hooks_2;
    ledger: Ledger;
    keys: Keys_2;
    webhooks: Webhooks;
    inbound: Inbound;
    me(options?: ReadOptions): Promise<Caller_2>;
    overview(options?: ReadOptions): Promise<Overview_2>;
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
declare interface Command<Data extends Versioned = Versioned, Input = unknown> {
    name: string;
    shape: z.ZodType<Data, Input>;
}
declare interface Command_2<State extends string = string, Event extends string = string> {
    event: Event;
    to?: State;
    data?: Data;
}
declare interface Command_3 {
    event: string;
    shipment?: number;
    to?: string;
    expected_version?: number;
    data?: JsonObject_2;
    occurred_at?: string;
}
declare type CommandData<Name extends CommandName> = z.output<(typeof commands)[Name]["shape"]>;
declare interface CommandDefinition<Hook extends string = string, Subject = Stateful> {
    validatesWith?: readonly Gate<Subject>[];
    onCommand?: Hook | readonly Hook[];
}
declare interface CommandEventData {
    place: Contents;
    amend: {
        fields: (keyof Amendable)[];
        changes: Partial<Amendable>;
    };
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
    edit: Partial<Amounts> & {
        reason: string;
        total: number;
        add?: Line[];
        remove?: Units[];
        credit?: Units[];
        payment_terms?: PaymentTerms;
        requires_shipping?: boolean;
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
}
declare type CommandInput<Name extends CommandName> = z.input<(typeof commands)[Name]["shape"]>;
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
    } & DataField<InputOf_2<Of["steps"], Event>>;
}[Of["steps"]["event"]];
declare const commands: {
    amend: Command<{
        customer?: JsonObject | null | undefined;
        shipping_address?: JsonObject | null | undefined;
        metadata?: JsonObject | null | undefined;
        confirm_address?: boolean | undefined;
        expected_version?: number | undefined;
    }, {
        customer?: Record<string, unknown> | null | undefined;
        shipping_address?: Record<string, unknown> | null | undefined;
        metadata?: Record<string, unknown> | null | undefined;
        confirm_address?: boolean | null | undefined;
        expected_version?: number | null | undefined;
    }>;
    split: Command<{
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        from?: number | undefined;
    }, {
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        from?: number | null | undefined;
    }>;
    reship: Command<{
        shipment: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        reason?: string | undefined;
    }, {
        shipment: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        reason?: string | null | undefined;
    }>;
    payment: Command<{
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
    }>;
    refund: Command<{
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
    }>;
    edit: Command<{
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        add?: {
            name: string;
            quantity: number;
            unit_price: number;
            sku?: string | undefined;
            discount?: number | undefined;
            weight_grams?: number | undefined;
            options?: Record<string, string> | undefined;
            requires_shipping?: boolean | undefined;
            tax?: number | undefined;
            hs_code?: string | undefined;
            origin_country?: string | undefined;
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
        add?: {
            name: string;
            quantity: number;
            unit_price: number;
            sku?: string | null | undefined;
            discount?: number | null | undefined;
            weight_grams?: number | null | undefined;
            options?: Record<string, string> | null | undefined;
            requires_shipping?: boolean | null | undefined;
            tax?: number | null | undefined;
            hs_code?: string | null | undefined;
            origin_country?: string | null | undefined;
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
    }>;
    request_return: Command<{
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
        reason?: string | undefined;
    }, {
        lines: {
            line: number;
            quantity: number;
        }[];
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
        reason?: string | null | undefined;
    }>;
    receive_return: Command<{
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
    }>;
    cancel_return: Command<{
        return: number;
        expected_version?: number | undefined;
        occurred_at?: string | undefined;
    }, {
        return: number;
        expected_version?: number | null | undefined;
        occurred_at?: string | null | undefined;
    }>;
};
declare const commandShape: z.ZodObject<{
    expected_version: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    occurred_at: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    event: z.ZodString;
    shipment: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    to: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    data: z.ZodOptional<z.ZodType<JsonObject | undefined, Record<string, unknown> | null, z.core.$ZodTypeInternals<JsonObject | undefined, Record<string, unknown> | null>>>;
}, z.core.$strict>;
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
declare interface Config extends FulfilmentOptions {
    workflows?: readonly Workflow[];
    hooks?: HookDefinitions;
    gateTimeoutMs?: number;
    defaultParcelGrams?: number;
    webhooks?: WebhookOptions;
    retention?: Retention;
}
declare interface ConfirmationOptions {
    caseSensitive?: boolean;
}
declare class ConnectionError extends Error {
    name: string;
    readonly idempotencyKey: string | undefined;
    constructor(url: URL, cause: unknown, idempotencyKey?: string);
}
declare interface Consignment {
    parcels: {
        weight_grams: number;
    }[];
    carrier: string | null;
    tracking_number: string | null;
    label: {
        reference: string;
        carrier: string;
        tracking_number: string;
        tracking_numbers: string[];
        service?: string;
        delivered_by?: string;
        tracking_links?: string[];
        format?: "zpl";
    } | null;
    deadline: {
        at: string;
        event: string;
        data?: JsonObject_2;
        refused?: true;
    } | null;
}
declare interface Contents {
    reference: string | null;
    currency: string;
    customer: Customer | null;
    shipping_address: Address | null;
    lines: Line[];
    shipping: number;
    tax: number;
    tax_included: boolean;
    discount: number;
    adjustment: number;
    total: number;
    requires_shipping: boolean;
    metadata: JsonObject;
    payment_terms?: PaymentTerms;
    shipping_method?: string | null;
    note?: string | null;
    shipping_tax?: number;
}
declare type Context = string | readonly string[];
declare type Contexts = readonly string[];
declare function createClient<Flow extends TypedWorkflow = never>(options: ClientOptions): [
    Flow
] extends [
    never
] ? Client : ClientOf<Flow>;
declare function createClient(options: ClientOptions): Client;
declare function createWaybill(options: WaybillOptions): Promise<Waybill>;
declare interface Currency {
    code: string;
    minor_units: number;
}
declare type Custom<R, Keys> = {
    [K in keyof Keys]?: (Keys[K] & CommonOptions<R>) | CustomShortcut<Keys[K]> | false | null;
};
declare interface Customer {
    name?: string;
    email?: string;
    phone?: string;
}
declare type Customer_2 = Partial<Record<"name" | "email" | "phone", string>>;
declare interface CustomsGoods {
    hsCode?: string;
    originCountry?: string;
    valueIfFree?: number;
    manufacturerId?: string;
    gtin?: string;
}
declare type CustomShortcut<Options> = (object extends Options ? true : false) | Options[keyof Options & "with"] | Options[keyof Options & "in"];
declare interface CustomsSettings extends Pick<CustomsGoods, "hsCode" | "originCountry" | "valueIfFree"> {
    goods?: Record<string, CustomsGoods>;
}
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
declare type DataSchema = StandardSchema<unknown, unknown>;
declare interface Deadline {
    at: string;
    event: string;
    data?: JsonObject;
    refused?: true;
}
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
declare function defineConfig<Flows extends readonly Workflow[], Names extends string = never>(config: Omit<Config, "workflows" | "hooks"> & {
    workflows: readonly [
        ...Flows
    ];
    hooks?: HooksOf<Flows[number], Names>;
}): Config;
declare function defineConfig(config: Config): Config;
declare type DefineWorkflow<Subject extends Stateful, Words extends Vocabulary = AnyVocabulary> = {
    <const State extends string, const Event extends string, const Hook extends string = string, const Events = object, const Commands = object>(definition: Omit<WorkflowDefinition<State, Event, Hook, Subject, Words>, "events" | "commands"> & Written<Events, Commands, Event, {
        state: State;
        hook: Hook;
        subject: Subject;
        words: Words;
        steps: never;
        more: object;
    }>): Workflow<State, Event, Hook, Subject, Words, StepsOf<Events, Commands, Words>> & Predicates<State>;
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
declare interface EasyPostSettings {
    apiKey: string;
    baseUrl: string;
    service?: string;
    internationalService?: string;
    collectingCarriers: string[];
    timeoutMs: number;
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
declare interface EventFilter {
    type?: string;
    order_id?: string;
    actor?: string;
    from?: Date | string;
    to?: Date | string;
}
declare interface EventFilter_2 {
    type?: string;
    order_id?: string;
    actor?: string;
    from?: Date | string;
    to?: Date | string;
}
declare class Events {
    #private;
    list({ limit, sort, ...query }?: FeedQuery): Promise<FeedPage>;
    follow({ signal, ...query }?: FollowOptions): AsyncGenerator<FeedEntry, void>;
}
declare interface Events_2 {
    list(filter?: EventFilter_2 & {
        sort?: "oldest" | "newest";
    }): Listing<OrderEvent_2>;
    follow(options?: FollowOptions_2): AsyncGenerator<FeedEntry_2, void>;
    export(options?: ReadOptions & EventFilter_2 & {
        format?: "csv" | "ndjson";
    }): Promise<File>;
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
    parcels: z.ZodOptional<z.ZodType<{
        weight_grams: number;
    }[] | undefined, {
        weight_grams: number;
    }[] | null, z.core.$ZodTypeInternals<{
        weight_grams: number;
    }[] | undefined, {
        weight_grams: number;
    }[] | null>>>;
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
declare interface FulfilmentOptions {
    warehouse?: Partial<Warehouse>;
    units?: Units_2;
    paper?: Paper;
    labelFormat?: "pdf" | "zpl";
    ups?: Partial<UpsSettings>;
    easypost?: Partial<EasyPostSettings>;
    carrier?: Carrier;
    shippingMethods?: Record<string, ShippingMethod>;
    customs?: CustomsSettings;
    trackingUrl?: string;
    mail?: Partial<MailSettings>;
    trackEveryMs?: number;
    publicUrl?: string;
}
declare type Gate<Subject> = Checking<Subject>["check"] | Exclude<AnyValidator<never>, ValidatorFunction<never>>;
declare type GateOn<Record> = CheckingRecord<Record>["check"] | Exclude<AnyValidator<never>, ValidatorFunction<never>>;
declare interface GateRecord<Given = Data> extends Order, Pick<Facts, "picked" | "backorder" | "confirm_address"> {
    data: Given;
    shop: Shop;
    remembered: Memory;
    caller: Sender;
    called_at: string;
}
declare interface Gates {
    names: readonly string[];
}
declare type GivenEvent = string | {
    type: string;
    data?: object;
    actor?: string;
} | NamedCommand;
declare type Goods = Pick<Line, "name" | "quantity" | "options">;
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
declare interface HookContextOf<Flow, Name extends StepsIn<Flow>["hook"]> extends Omit<HookContext, "event" | "remembered"> {
    event: Omit<OrderEvent, "data"> & {
        data: Name extends BuiltIn_2 ? JsonObject : EventData<KeptBy<StepsIn<Flow>, "hook", Name>>;
    };
    remembered: RememberedBy<StepsIn<Flow>, OrderVocabulary>;
}
declare interface HookDefinition {
    run?: HookFunction;
    retry?: Partial<RetryPolicy>;
    timeoutMs?: number;
    concurrency?: number;
    perShipment?: boolean;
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
declare interface HookRun {
    id: string;
    order_id: string;
    seq: number;
    hook: string;
    shipment?: number | null;
    status: HookStatus;
    attempts: number;
    due_at: string | null;
    result: Json;
    error: string | null;
}
declare class Hooks {
    private readonly database;
    private readonly store;
    private readonly waits;
    private readonly hookSet;
    private readonly shop;
    list({ limit, after, order_id, ...filter }?: HookFilter): Promise<Page<HookRun>>;
    get(id: string): Promise<HookRun>;
    retry(id: string, call?: Call): Promise<HookRun>;
    skip(id: string, call?: Call): Promise<HookRun>;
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
declare type HooksOf<Flow, Names extends string> = {
    [Name in Names]: string extends StepsIn<Flow>["hook"] ? Hook<HookContext> : Hook<Name extends StepsIn<Flow>["hook"] ? HookContextOf<Flow, Name> : HookContext>;
};
declare type HookStatus = "pending" | "running" | "succeeded" | "dead" | "skipped";
declare type HookStatus_2 = "pending" | "running" | "succeeded" | "dead" | "skipped";
declare interface Html {
    readonly [MARKUP]: string;
}
declare function html(strings: TemplateStringsArray, ...values: HtmlPart[]): Html;
declare type HtmlPart = Html | string | number | null | undefined | readonly HtmlPart[];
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
    preview?: ImportPreview;
}
declare interface ImportSettings {
    dry_run?: boolean;
    currency?: string;
    prefix?: string;
    date_order?: "dmy" | "mdy";
    decimal?: "point" | "comma";
    time_zone?: string;
    encoding?: string;
    sheet?: string;
    map?: Record<string, string>;
    ignore?: string[];
    format?: "plain";
    preview?: boolean;
}
declare interface Inbound {
    list(filter?: {
        status?: InboundDelivery["status"];
        order_id?: string;
    }): Listing<InboundDelivery>;
    get(id: string, options?: ReadOptions): Promise<InboundDelivery & {
        body: string | null;
    }>;
    apply(id: string, options?: WriteOptions): Promise<InboundDelivery>;
    dismiss(id: string, options?: WriteOptions): Promise<InboundDelivery>;
}
declare interface InboundDelivery {
    id: string;
    source: "shopify" | "woocommerce" | "stripe";
    topic: string;
    reference: string | null;
    order_id: string | null;
    status: "pending" | "applied" | "failed" | "dismissed";
    error: string | null;
    received_at: string;
}
declare interface InboundSettings {
    shopify?: ShopifySettings;
    woocommerce?: WooSettings;
    stripe?: {
        secret: string;
    };
}
declare type InputOf<Written, Else> = Written extends {
    data: StandardSchema<infer Input, unknown>;
} ? Input : "data" extends keyof Written ? unknown : Else;
declare type InputOf_2<Steps extends Types["steps"], Event> = Steps extends {
    event: Event;
} ? Steps["input"] : never;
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
declare type KeptBy<Steps extends Step, Key extends "hook" | "remember", Name> = Steps extends unknown ? Name extends Steps[Key] ? Steps["kept"] : never : never;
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
declare interface Label {
    reference: string;
    carrier: string;
    tracking_number: string;
    tracking_numbers: string[];
    service?: string;
    delivered_by?: string;
    tracking_links?: string[];
    format?: "zpl";
}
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
declare type Leaf = string | number | bigint | boolean | symbol | Date | RegExp | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;
declare interface Ledger {
    balances(): Listing<Balance>;
    journal(options?: ReadOptions & {
        from?: Date | string;
        to?: Date | string;
        currency?: string;
    }): Promise<File>;
}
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
declare interface Line {
    sku?: string;
    name: string;
    quantity: number;
    unit_price: number;
    discount: number;
    weight_grams?: number;
    options?: Record<string, string>;
    requires_shipping?: boolean;
    tax?: number;
    hs_code?: string;
    origin_country?: string;
}
declare interface Line_2 {
    name: string;
    sku?: string;
    quantity: number;
    unit_price: number;
    discount: number;
    weight_grams?: number;
    options?: Record<string, string>;
    requires_shipping?: boolean;
    tax?: number;
    hs_code?: string;
    origin_country?: string;
}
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
declare interface MailSettings {
    smtpUrl?: string;
    from: string;
    alertTo?: string;
    alertEveryMs: number;
    trackingTemplate?: TrackingMailTemplate;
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
declare interface Moment {
    version?: number;
    at?: Date | string;
}
declare interface Money {
    amount: number;
    currency: string;
    reference?: string;
}
declare type NamedCommand = {
    [Name in CommandName]: {
        command: Name;
    } & CommandInput<Name>;
}[CommandName];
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
declare type NewLine = Pick<Line_2, "name" | "quantity" | "unit_price"> & Optional<Omit<Line_2, "name" | "quantity" | "unit_price">>;
declare type NewOrder = z.input<typeof newOrderShape>;
declare interface NewOrder_2 extends Optional<Terms> {
    currency: string;
    lines: NewLine[];
    customer?: Optional<Customer_2> | null;
    shipping_address?: Optional<Address_2> | null;
    workflow?: string | null;
    occurred_at?: string | null;
}
declare const newOrderShape: z.ZodObject<{
    shipping_method: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    note: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    lines: z.ZodType<{
        name: string;
        quantity: number;
        unit_price: number;
        sku?: string | undefined;
        discount?: number | undefined;
        weight_grams?: number | undefined;
        options?: Record<string, string> | undefined;
        requires_shipping?: boolean | undefined;
        tax?: number | undefined;
        hs_code?: string | undefined;
        origin_country?: string | undefined;
    }[], {
        name: string;
        quantity: number;
        unit_price: number;
        sku?: string | null | undefined;
        discount?: number | null | undefined;
        weight_grams?: number | null | undefined;
        options?: Record<string, string> | null | undefined;
        requires_shipping?: boolean | null | undefined;
        tax?: number | null | undefined;
        hs_code?: string | null | undefined;
        origin_country?: string | null | undefined;
    }[], z.core.$ZodTypeInternals<{
        name: string;
        quantity: number;
        unit_price: number;
        sku?: string | undefined;
        discount?: number | undefined;
        weight_grams?: number | undefined;
        options?: Record<string, string> | undefined;
        requires_shipping?: boolean | undefined;
        tax?: number | undefined;
        hs_code?: string | undefined;
        origin_country?: string | undefined;
    }[], {
        name: string;
        quantity: number;
        unit_price: number;
        sku?: string | null | undefined;
        discount?: number | null | undefined;
        weight_grams?: number | null | undefined;
        options?: Record<string, string> | null | undefined;
        requires_shipping?: boolean | null | undefined;
        tax?: number | null | undefined;
        hs_code?: string | null | undefined;
        origin_country?: string | null | undefined;
    }[]>>;
    shipping: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    shipping_tax: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    tax: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    tax_included: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    discount: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    adjustment: z.ZodOptional<z.ZodType<number | undefined, number | null, z.core.$ZodTypeInternals<number | undefined, number | null>>>;
    payment_terms: z.ZodOptional<z.ZodType<"prepaid" | "on_delivery" | "invoice" | "authorized" | undefined, "prepaid" | "on_delivery" | "invoice" | "authorized" | null, z.core.$ZodTypeInternals<"prepaid" | "on_delivery" | "invoice" | "authorized" | undefined, "prepaid" | "on_delivery" | "invoice" | "authorized" | null>>>;
    requires_shipping: z.ZodOptional<z.ZodType<boolean | undefined, boolean | null, z.core.$ZodTypeInternals<boolean | undefined, boolean | null>>>;
    occurred_at: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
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
    metadata: z.ZodOptional<z.ZodType<JsonObject | undefined, Record<string, unknown> | null, z.core.$ZodTypeInternals<JsonObject | undefined, Record<string, unknown> | null>>>;
    workflow: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    reference: z.ZodOptional<z.ZodType<string | undefined, string | null, z.core.$ZodTypeInternals<string | undefined, string | null>>>;
    currency: z.ZodString;
}, z.core.$strict>;
declare type NewPayment = CommandInput<"payment">;
declare interface NewPayment_2 extends Money, AnyCommand {
}
declare type NewRefund = CommandInput<"refund">;
declare interface NewRefund_2 extends NewPayment_2 {
    reason?: string;
}
declare type NewReturn = CommandInput<"request_return">;
declare interface NewReturn_2 extends AnyCommand {
    lines: Units_3[];
    reason: string;
}
declare interface NewWebhookEndpoint {
    url: string;
    description?: string | null;
    event_types?: string[];
    enabled?: boolean;
}
declare interface NextTransition {
    event: string;
    to: string;
    allowed: boolean;
    errors: Errors;
}
declare interface NextTransition_2 extends Report_2 {
    event: string;
    to: string;
    allowed: boolean;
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
declare type OneOf<Each, All = Each> = Each extends unknown ? Each & Omit<Own, keyof Each> & {
    [Key in Exclude<KeysOf<All>, keyof Each | keyof Own>]?: undefined;
} : never;
declare type OneOrMore<T> = T | readonly T[];
declare type Optional<T> = {
    [K in keyof T]?: T[K] | null;
};
declare type Options<R, A, Key extends keyof BuiltInOptions<R, A>> = NoInfer<BuiltInOptions<R, ValueAt<R, A>>[Key] & CommonOptions<R>>;
declare type Options_2 = CommandOptions_2 & {
    dryRun?: boolean;
};
declare type OptionsArgument<Options> = object extends Options ? [
    options?: Options
] : [
    options: Options
];
declare interface Order extends Required<Contents> {
    id: string;
    workflow: {
        name: string;
        version: number;
    };
    state: string;
    previous_state: string | null;
    version: number;
    payment: Payment | null;
    payments: RecordedPayment[];
    refunds: RecordedPayment[];
    amount_paid: number;
    amount_refunded: number;
    balance: number;
    shipments: OrderShipment[];
    returns: OrderReturn[];
    shipment?: number;
    parcels: Parcel[];
    tracking_number: string | null;
    carrier: string | null;
    label: Label | null;
    deadline: Deadline | null;
    needs_attention: boolean;
    finished: boolean;
    erased: boolean;
    created_at: string;
    updated_at: string;
}
declare interface Order_2 extends Terms, Consignment {
    id: string;
    state: string;
    previous_state: string | null;
    version: number;
    workflow: {
        name: string;
        version: number;
    };
    customer: Customer_2 | null;
    shipping_address: Address_2 | null;
    lines: Line_2[];
    currency: string;
    total: number;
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
    needs_attention: boolean;
    finished: boolean;
    erased: boolean;
    created_at: string;
    updated_at: string;
}
declare type OrderEdit = CommandInput<"edit">;
declare interface OrderEdit_2 extends AnyCommand {
    reason: string;
    add?: NewLine[];
    remove?: Units_3[];
    credit?: Units_3[];
    shipping?: number;
    shipping_tax?: number;
    adjustment?: number;
    payment_terms?: PaymentTerms_2;
    requires_shipping?: boolean;
    payment?: Money;
    refund?: Money & {
        reason?: string;
    };
}
declare interface OrderEvent {
    id: string;
    order_id: string;
    seq: number;
    version: number;
    type: string;
    occurred_at: string;
    recorded_at: string;
    actor: string;
    request_id: string | null;
    data: JsonObject;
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
}
declare interface OrderFilter extends PageQuery {
    state?: string;
    workflow?: string;
    reference?: string;
    q?: string;
    ids?: string[];
    needs_attention?: boolean;
    balance?: "to_collect" | "to_refund";
    shipping_method?: string;
    placed_from?: Date | string;
    placed_to?: Date | string;
    sort?: "newest" | "oldest" | "placed";
}
declare interface OrderFilter_2 {
    ids?: string[];
    state?: string;
    workflow?: string;
    reference?: string;
    q?: string;
    needs_attention?: boolean;
    balance?: "to_collect" | "to_refund";
    shipping_method?: string;
    placed_from?: Date | string;
    placed_to?: Date | string;
    sort?: "newest" | "oldest" | "placed";
}
declare type OrderPatch = z.input<typeof patchShape>;
declare interface OrderPatch_2 {
    customer?: Optional<Customer_2> | null;
    shipping_address?: Optional<Address_2> | null;
    metadata?: JsonObject_2 | null;
    confirm_address?: boolean;
    expected_version?: number;
}
declare interface OrderReturn {
    number: number;
    state: "requested" | "received" | "cancelled";
    lines: Units[];
    reason: string | null;
}
declare interface OrderReturn_2 {
    number: number;
    state: "requested" | "received" | "cancelled";
    lines: Units_3[];
    reason: string | null;
}
declare class Orders {
    #private;
    place(order: NewOrder, call?: Call): Promise<Order>;
    transition(id: string, command: TransitionCommand, call?: Call): Promise<Order>;
    transitionMany(commands: BulkCommand[], call?: Call): Promise<BulkResult[]>;
    amend(id: string, patch: OrderPatch, call?: Call): Promise<Order>;
    split(id: string, split: Split, call?: Call): Promise<Order>;
    reship(id: string, shipment: number, reshipment: Reshipment, call?: Call): Promise<Order>;
    recordPayment(id: string, payment: NewPayment, call?: Call): Promise<Order>;
    recordRefund(id: string, refund: NewRefund, call?: Call): Promise<Order>;
    edit(id: string, edit: OrderEdit, call?: Call): Promise<Order>;
    requestReturn(id: string, request: NewReturn, call?: Call): Promise<Order>;
    receiveReturn(id: string, number: number, receipt?: ReturnReceipt, call?: Call): Promise<Order>;
    cancelReturn(id: string, number: number, options?: ReturnCancellation, call?: Call): Promise<Order>;
    erase(id: string, call?: Call): Promise<Order>;
    get(id: string, options?: Moment & Pick<Call, "transaction" | "waitSeconds">): Promise<Order>;
    list(filter?: OrderFilter): Promise<Page<Order>>;
    next(id: string, { shipment }?: {
        shipment?: number;
    }, { actor, role }?: Pick<Call, "actor" | "role">): Promise<NextTransition[]>;
    verify(id: string): Promise<Verification>;
    events(id: string, { limit, after }?: PageQuery): Promise<Page<OrderEvent>>;
}
declare interface Orders_2 {
    create(order: NewOrder_2, options?: CommandOptions_2): Promise<Order_2>;
    get(id: string, options?: ReadOptions & {
        version?: number;
        at?: Date | string;
    }): Promise<Order_2>;
    list(filter?: OrderFilter_2): Listing<Order_2>;
    amend(id: string, patch: OrderPatch_2, options?: CommandOptions_2): Promise<Order_2>;
    transition(id: string, command: Command_3, options?: Options_2): Promise<Order_2>;
    split(id: string, split: Split_2, options?: Options_2): Promise<Order_2>;
    reship(id: string, shipment: number, reshipment: Reshipment_2, options?: Options_2): Promise<Order_2>;
    recordPayment(id: string, payment: NewPayment_2, options?: Options_2): Promise<Order_2>;
    recordRefund(id: string, refund: NewRefund_2, options?: Options_2): Promise<Order_2>;
    edit(id: string, edit: OrderEdit_2, options?: Options_2): Promise<Order_2>;
    requestReturn(id: string, request: NewReturn_2, options?: Options_2): Promise<Order_2>;
    receiveReturn(id: string, number: number, receipt?: ReturnReceipt_2, options?: Options_2): Promise<Order_2>;
    cancelReturn(id: string, number: number, cancellation?: ReturnCancellation_2, options?: Options_2): Promise<Order_2>;
    transitionMany(commands: (Command_3 & {
        order_id: string;
    })[], options?: WriteOptions): Promise<CommandResult[]>;
    nextTransitions(id: string, of?: OfShipment): Listing<NextTransition_2>;
    events(id: string): Listing<OrderEvent_2>;
    hooks(id: string): Listing<Hook_2>;
    rates(id: string, of?: OfShipment & {
        weights?: number[];
    }): Listing<CarrierRate>;
    documents(id: string): Listing<{
        name: string;
        media_type: string;
    } & OfShipment>;
    document(id: string, name: string, options?: ReadOptions & OfShipment): Promise<File>;
    print(kind: BatchKind, orderIds: string[], options?: ReadOptions): Promise<File>;
    verify(id: string, options?: ReadOptions): Promise<Verification_2>;
    erase(id: string, options?: WriteOptions): Promise<Order_2>;
    import(file: Blob, options?: ImportOptions): Promise<ImportReport>;
    export(options?: ReadOptions & Omit<OrderFilter_2, "ids" | "sort"> & {
        format?: "csv" | "ndjson";
    }): Promise<File>;
}
declare interface OrderShipment {
    number: number;
    state: string;
    previous_state: string | null;
    lines: Units[];
    parcels: Parcel[];
    tracking_number: string | null;
    carrier: string | null;
    label: Label | null;
    ship_with?: CarrierChoice;
    collect?: number;
    should_collect?: number;
    deadline: Deadline | null;
    assembled: boolean;
    shipped_at: string | null;
    cancelled: boolean;
    finished: boolean;
    entered_at: string;
}
declare interface OrderShipment_2 extends Consignment {
    number: number;
    state: string;
    previous_state: string | null;
    lines: Units_3[];
    ship_with?: {
        carrier: string;
        service?: string;
    };
    collect?: number;
    should_collect?: number;
    assembled: boolean;
    shipped_at: string | null;
    cancelled: boolean;
    finished: boolean;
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
declare const orderWorkflow: Workflow<"assembled" | "shipped" | "exception" | "cancelled" | "placed" | "paid" | "packaged" | "received", "exception" | "advance_order" | "resume" | "cancel", "pick_list" | "shipping_label" | "ups_pickup" | "send_tracking_code" | "book_income" | "flag" | "void_label", GateRecord<Data>, OrderVocabulary, {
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
        parcels?: {
            weight_grams: number;
        }[] | null | undefined;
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
}> & Predicates<"assembled" | "shipped" | "exception" | "cancelled" | "placed" | "paid" | "packaged" | "received">;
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
declare interface Outstanding_2 {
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
    needs_attention: number;
    unread_orders?: number;
    failing_shops?: {
        source: string;
        reason: string;
    }[];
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
    needs_attention: number;
    unread_orders?: number;
    failing_shops?: {
        source: string;
        reason: string;
    }[];
    hooks: {
        pending: number;
        running: number;
        dead: number;
    };
    to_collect?: Outstanding_2;
    to_refund?: Outstanding_2;
}
declare type Own = Partial<{
    event: string;
    from: string;
    to: string;
    shipment: number;
    hooks: string[];
    final: true;
    imported: true;
    deadline: JsonObject;
}>;
declare type OwnOptions<V> = Intersection<(V extends readonly (infer Each)[] ? Each : V) extends infer One ? One extends new (options: never) => {
    options: infer Options;
} ? Omit<Options, keyof CommonOptions<never>> : object : never>;
declare type Packing = Pick<GateRecord, "parcels" | "requires_shipping" | "data">;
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
declare type Paper = "a4" | "letter";
declare interface Parcel {
    weight_grams: number;
}
declare type ParcelStatus = "on_the_way" | "delivered" | "returned";
declare class ParcelsValidator extends Validator<Packing> {
    validate({ parcels, requires_shipping, data }: Packing, errors: Errors): void;
}
declare type PascalCase<Name extends string> = Name extends `${infer Head}_${infer Tail}` ? `${Capitalize<Head>}${PascalCase<Tail>}` : Capitalize<Name>;
declare const patchShape: z.ZodObject<{
    customer: z.ZodOptional<z.ZodNullable<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>>;
    shipping_address: z.ZodOptional<z.ZodNullable<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>>;
    metadata: z.ZodOptional<z.ZodNullable<z.ZodType<JsonObject, Record<string, unknown>, z.core.$ZodTypeInternals<JsonObject, Record<string, unknown>>>>>;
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
declare interface Payment {
    reference?: string;
    amount: number;
    currency: string;
}
declare type PaymentTerms = "prepaid" | "on_delivery" | "invoice" | "authorized";
declare type PaymentTerms_2 = "prepaid" | "on_delivery" | "invoice" | "authorized";
declare class PaymentValidator extends Validator<Paying> {
    validate(order: Paying, errors: Errors): void;
}
declare class PermanentFailure extends Error {
    readonly name = "PermanentFailure";
}
declare type Picking = Pick<GateRecord, "picked" | "lines">;
declare interface PickupWindow {
    date: string;
    ready_at: string;
    close_at: string;
}
declare class PickValidator extends Validator<Picking> {
    validate({ picked, lines }: Picking, errors: Errors): void;
}
declare type Predicates<State extends string> = {
    readonly [S in State as `is${PascalCase<S>}`]: <T extends Stateful>(subject: T) => subject is T & {
        state: S;
    };
};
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
declare interface Rate {
    service: string;
    price: string;
    currency: string;
    days: number | null;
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
declare interface RecordedPayment {
    amount: number;
    currency: string;
    reference: string | null;
    occurred_at: string;
}
declare interface RecordedPayment_2 {
    amount: number;
    currency: string;
    reference: string | null;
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
declare interface Remembered<Given = JsonObject> {
    data: Given;
    actor: string;
    at: string;
    times: number;
}
declare type RememberedBy<Steps extends Step, Words extends Vocabulary> = {
    [Name in Steps["remember"]]?: Words["remembered"] & {
        data: Known<KeptBy<Steps, "remember", Name>>;
    };
};
declare type Replacing<Whole, Fields> = Omit<Whole, keyof Fields> & Fields;
declare interface Report_2 {
    errors: Record<string, string[]>;
    details: Record<string, Detail[]>;
    full_messages: string[];
}
declare type Reshipment = Omit<CommandInput<"reship">, "shipment">;
declare interface Reshipment_2 extends AnyCommand {
    reason: string;
}
declare interface Retention {
    hookDays?: number;
    idempotencyDays?: number;
    deliveryDays?: number;
}
declare interface RetryPolicy {
    attempts: number;
    firstDelayMs: number;
    maxDelayMs: number;
}
declare type ReturnCancellation = Omit<CommandInput<"cancel_return">, "return">;
declare type ReturnCancellation_2 = AnyCommand;
declare type ReturnReceipt = Omit<CommandInput<"receive_return">, "return">;
declare interface ReturnReceipt_2 extends AnyCommand {
    lines?: Units_3[];
}
declare type Role = (typeof roles)[number];
declare type Role_2 = "viewer" | "operator" | "admin";
declare const roles: readonly [
    "viewer",
    "operator",
    "admin"
];
declare interface RouterOptions {
    authenticate?: Authenticate;
    rateLimit?: number;
}
declare interface RuleOptions<R> {
    on?: string | readonly string[];
    exceptOn?: string | readonly string[];
    if?: Condition<R> | readonly Condition<R>[];
    unless?: Condition<R> | readonly Condition<R>[];
    strict?: Strict;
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
    given(...events: GivenEvent[]): {
        when(command: WhenCommand, caller?: Partial<Sender>): Scenario;
    };
};
declare interface ScenarioOptions extends Partial<Shop> {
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
    steps: Step;
    more: object;
}
declare interface Sender {
    readonly actor: string;
    readonly role: Role | null;
}
declare interface Shipment {
    order: Order;
    parcels: readonly Parcel[];
    service?: string;
    collect?: number;
}
declare interface ShippingMethod {
    carrier: string;
    service?: string;
    internationalService?: string;
}
declare interface Shop {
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
declare interface ShopifySettings extends ShopSettings {
    accessToken?: string;
    clientId?: string;
    clientSecret?: string;
}
declare interface ShopSettings {
    secret?: string;
    prefix?: string;
    holdUnpaid?: readonly Exclude<PaymentTerms, "prepaid">[];
    url?: string;
    trackingMail?: "waybill" | "shop";
    pollEveryMs?: number;
    pollBackDays?: number;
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
declare type Split = CommandInput<"split">;
declare interface Split_2 extends AnyCommand {
    lines: Units_3[];
    from?: number;
}
declare type Sql = Pick<pg.ClientBase, "query"> | pg.Pool;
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
declare interface Stateful {
    state: string;
    previous_state?: string | null;
}
declare interface StateOverview {
    state: string;
    count: number;
    exits: number;
    average_seconds: number | null;
}
declare interface Step {
    event: string;
    input: unknown;
    kept: unknown;
    hook: string;
    remember: string;
}
declare type StepOf<Written, Event, Inherited> = Written extends unknown ? {
    event: Event;
    input: InputOf<Written, Event extends Inherited ? never : Record<string, never>>;
    kept: Written extends {
        data: DataSchema;
    } ? Stored<OutputOf<Written>> : unknown;
    hook: NamesIn<Written, "onTransition">;
    remember: NamesIn<Written, "remember">;
} : never;
declare type StepsIn<Typed> = Typed extends {
    "~types"?(types: {
        steps: infer Steps extends Step;
        states: never;
    }): void;
} ? Steps : never;
declare type StepsOf<Events, Commands, Words extends Vocabulary, Inherited = never> = {
    [Event in keyof Events]: StepOf<Each<Events[Event]>, Event, Inherited>;
}[keyof Events] | {
    [Name in keyof Commands]: {
        event: never;
        input: never;
        kept: Name extends keyof Words["kept"] ? Stored<Words["kept"][Name]> : unknown;
        hook: NamesIn<Commands[Name], "onCommand">;
        remember: never;
    };
}[keyof Commands] extends infer Steps ? Extract<Steps, Step> : never;
declare type Stored<Value> = Value extends {
    toJSON(): infer Text;
} ? Text : Value extends readonly (infer Item)[] ? number extends Value["length"] ? Stored<Item>[] : {
    [Index in keyof Value]: Stored<Value[Index]>;
} : Value extends object ? {
    [Key in keyof Value]: Stored<Value[Key]>;
} : Value;
declare type Strict = boolean | (new (message: string) => Error);
declare class StrictValidationFailed extends Error {
    readonly name = "StrictValidationFailed";
}
declare type Subject<Events, In extends Scope> = "remembered" extends keyof In["subject"] ? Replacing<In["subject"], {
    remembered: RememberedBy<In["steps"] | StepsOf<Events, object, In["words"]>, In["words"]>;
}> : In["subject"];
declare interface Terms {
    shipping_method: string | null;
    note: string | null;
    payment_terms: PaymentTerms_2;
    shipping_tax: number;
    reference: string | null;
    shipping: number;
    tax: number;
    tax_included: boolean;
    discount: number;
    adjustment: number;
    requires_shipping: boolean;
    metadata: JsonObject_2;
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
}
declare type TrackingMailTemplate = (facts: TrackingMailFacts) => {
    subject: string;
    text: string;
    html: Html;
};
declare class TrackingNumberValidator extends Validator<Tracked> {
    validate({ data }: Tracked, errors: Errors): void;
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
declare interface Transition_2 {
    event: string;
    from: string;
    to: string;
    back: boolean;
    conditional: boolean;
    gates: string[];
    hooks: string[];
    data: JsonObject_2 | null;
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
declare interface TypedOrders<Flow extends TypedWorkflow> extends Omit<Orders_2, "transition" | "transitionMany"> {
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
declare interface Units {
    line: number;
    quantity: number;
}
declare const units: {
    second: number;
    minute: number;
    hour: number;
    day: number;
    week: number;
};
declare type Units_2 = "metric" | "imperial";
declare interface Units_3 {
    line: number;
    quantity: number;
}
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
declare interface UpsSettings {
    clientId: string;
    clientSecret: string;
    account: string;
    baseUrl: string;
    service: string;
    internationalService: string;
    dailyPickup: boolean;
    freePickup: boolean;
    timeoutMs: number;
}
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
declare interface Verification {
    ok: boolean;
    problems: Finding[];
}
declare interface Verification_2 {
    ok: boolean;
    problems: {
        seq: number | null;
        message: string;
    }[];
}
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
    address?: Address;
    phone?: string;
    timeZone: string;
    readyAt: string;
    cutOffAt: string;
    closeAt: string;
    workingDays: readonly (typeof WEEKDAYS)[number][];
    holidays: readonly string[];
}
declare interface Waybill {
    orders: Orders;
    events: Events;
    hooks: Hooks;
    worker: Job;
    router(options?: RouterOptions): Router;
    upgrade(upgrade: Upgrade, call?: Pick<Call, "actor" | "dryRun">): Promise<UpgradeReport>;
    overview(): Promise<Overview>;
    verify(options?: VerifyOptions & {
        checkpoint?: string;
    }): Promise<VerifyReport>;
    checkpoint(): Promise<string>;
    rebuild(options?: RebuildOptions): Promise<RebuildReport>;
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
        Logger,
        Moment,
        NewPayment,
        NewRefund,
        NewReturn,
        NextTransition,
        OrderEdit,
        OrderFilter,
        Overview,
        Page,
        PageQuery,
        RebuildOptions,
        RebuildReport,
        RehearsalOptions,
        RehearsalReport,
        Reshipment,
        Retention,
        RetryPolicy,
        ReturnCancellation,
        ReturnReceipt,
        Split,
        TraceContext,
        Upgrade,
        UpgradeReport,
        Verification,
        VerifyOptions,
        VerifyReport,
        html,
        Carrier,
        CarrierLabel,
        ParcelStatus,
        PickupWindow,
        Rate,
        Shipment,
        TrackingMailTemplate,
        InboundSettings,
        AddressValidator,
        CarrierValidator,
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
        Json,
        JsonObject,
        Label,
        Line,
        Memory,
        NewOrder,
        Order,
        OrderEvent,
        OrderPatch,
        OrderReturn,
        OrderShipment,
        OrderVocabulary,
        Parcel,
        Payment,
        PaymentTerms,
        ProblemCode,
        RecordedPayment,
        Remembered,
        Sender,
        TransitionCommand,
        Units,
        BACK,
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
        CarrierInfo,
        CarrierRate,
        Hook_2 as Hook,
        HookStatus_2 as HookStatus,
        ImportPreview,
        ImportProgress,
        ImportReport,
        ImportSettings,
        InboundDelivery,
        Json_2 as Json,
        JsonObject_2 as JsonObject,
        Page_2 as Page,
        ApiKey,
        Caller_2 as Caller,
        NewApiKey,
        Role_2 as Role,
        EventFilter_2 as EventFilter,
        OrderEvent_2 as OrderEvent,
        Overview_2 as Overview,
        Verification_2 as Verification,
        Balance,
        Currency,
        Address_2 as Address,
        BatchKind,
        Customer_2 as Customer,
        Line_2 as Line,
        NewLine,
        NewOrder_2 as NewOrder,
        Order_2 as Order,
        OrderFilter_2 as OrderFilter,
        OrderPatch_2 as OrderPatch,
        PaymentTerms_2 as PaymentTerms,
        RecordedPayment_2 as RecordedPayment,
        OrderReturn_2 as OrderReturn,
        OrderShipment_2 as OrderShipment,
        Units_3 as Units,
        Problem_2 as Problem,
        NewWebhookEndpoint,
        WebhookDelivery,
        WebhookEndpoint,
        Command_3 as Command,
        CommandResult,
        NextTransition_2 as NextTransition,
        Transition_2 as Transition,
        Workflow_2 as Workflow,
        Split_2 as Split,
        Reshipment_2 as Reshipment,
        NewPayment_2 as NewPayment,
        NewRefund_2 as NewRefund,
        OrderEdit_2 as OrderEdit,
        NewReturn_2 as NewReturn,
        ReturnReceipt_2 as ReturnReceipt,
        ReturnCancellation_2 as ReturnCancellation,
    };
}
export { waybill_client };
declare namespace waybill_state_machine {
    export {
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
        KeptBy,
        RememberedBy,
        Step,
        StepsIn,
        WorkflowError,
        Transition,
        defineWorkflow_2 as defineWorkflow,
        workflowsOf,
        Command_2 as Command,
        DecideOptions,
        DefineWorkflow,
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
        ExpectedEvent,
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
}
declare interface WebhookDelivery {
    id: string;
    endpoint_id: string;
    order_id: string;
    seq: number;
    event_id: string;
    event_type: string;
    status: "pending" | "succeeded" | "dead";
    attempts: {
        at: string;
        status: number | null;
        error: string | null;
    }[];
    due_at: string | null;
    created_at: string;
}
declare interface WebhookEndpoint extends Required<NewWebhookEndpoint> {
    id: string;
    disabled_reason: string | null;
    created_at: string;
}
declare interface WebhookOptions {
    allowPrivateTargets?: boolean;
    timeoutMs?: number;
    retryDelaysMs?: readonly number[];
    concurrency?: number;
}
declare interface Webhooks {
    list(): Listing<WebhookEndpoint>;
    create(endpoint: NewWebhookEndpoint, options?: WriteOptions): Promise<WebhookEndpoint & {
        secret: string;
    }>;
    update(id: string, changes: Partial<NewWebhookEndpoint>, options?: WriteOptions): Promise<WebhookEndpoint>;
    rotateSecret(id: string, options?: WriteOptions): Promise<WebhookEndpoint & {
        secret: string;
    }>;
    remove(id: string, options?: ReadOptions): Promise<WebhookEndpoint>;
    deliveries(filter?: Partial<Pick<WebhookDelivery, "status" | "endpoint_id" | "order_id">>): Listing<WebhookDelivery>;
    resend(deliveryId: string, options?: WriteOptions): Promise<WebhookDelivery>;
}
declare const WEEKDAYS: readonly [
    "mon",
    "tue",
    "wed",
    "thu",
    "fri",
    "sat",
    "sun"
];
declare type WhenCommand = TransitionCommand | NamedCommand | ({
    command: "place";
} & NewOrder);
declare type Widened<T> = T extends number ? number : T extends bigint ? bigint : T extends string ? string : Date;
declare const WOO_STATUSES: readonly [
    "pending",
    "on-hold",
    "processing",
    "completed",
    "cancelled",
    "refunded"
];
declare interface WooSettings extends ShopSettings {
    consumerKey?: string;
    consumerSecret?: string;
    statuses?: Record<string, WooStatus>;
}
declare type WooStatus = (typeof WOO_STATUSES)[number];
declare class Workflow<State extends string = string, Event extends string = string, Hook extends string = string, Subject extends Stateful = Stateful, Words extends Vocabulary = AnyVocabulary, Steps extends Step = Step> {
    private readonly definition;
    private readonly known?;
    "~types"?(types: {
        states: State;
        steps: Steps;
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
    readonly machine: AnyStateMachine;
    private readonly picker;
    possible(subject: Stateful): Transition<State, Event>[];
    decide<S extends Stateful>(subject: S, { event, to, data }: Command_2<State, Event>, options?: DecideOptions): Promise<Verdict<State, Event>>;
    next<S extends Stateful>(subject: S, options?: DecideOptions): Promise<Verdict<State, Event>[]>;
    check(command: string, record: object, model?: string): Promise<Errors>;
    deadline(state: State): {
        afterMs: number;
        event: Event;
        data?: Data;
    } | undefined;
    extend<const S extends string = never, const E extends string = never, const H extends string = never, const Events = object, const Commands = object>(extension: Omit<Extension<State, Event, Hook, Subject, S, E, H, Words>, "events" | "commands"> & Partial<Written<Events, Commands, E, {
        state: State | S;
        hook: Hook | H;
        subject: Subject;
        words: Words;
        steps: Steps;
        more: Dropping;
    }>>): Workflow<State | S, Event | E, Hook | H, Subject, Words, Steps | StepsOf<Events, Commands, Words, Event>> & Predicates<State | S>;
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
    transitions: Transition_2[];
    meanings?: Record<string, string[] | undefined>;
    commands?: {
        command: string;
        gates: string[];
        hooks: string[];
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
declare function workflowsOf<Subject extends Stateful, Words extends Vocabulary>(known: KnownWords): DefineWorkflow<Subject, Words>;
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
        "createWaybill": true;
        "defineConfig": true;
        "defineWorkflow": true;
        "html": true;
        "orderWorkflow": true;
        "saveValid": true;
        "toMermaid": true;
        "uniqueIn": true;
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
        "isBlank": true;
        "negotiateLocale": true;
        "range": true;
        "registerValidator": true;
        "rules": true;
        "rulesOf": true;
    };
    "waybill/state-machine": {
        "BACK": true;
        "WorkflowError": true;
        "defineWorkflow": true;
        "toMermaid": true;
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
