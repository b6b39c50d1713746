# docker compose up, then http://127.0.0.1:3000 for the API and http://127.0.0.1:8025 for the mail it sends.
# The default password and secret are public. For real orders, set your own in a .env file beside this one BEFORE the
# first start. To change them after it, see docs/operations.md#compose.

x-waybill: &waybill
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  environment:
    DATABASE_URL: postgres://waybill:${POSTGRES_PASSWORD:-for-local-use-only}@postgres:5432/waybill
    WAYBILL_SECRET: ${WAYBILL_SECRET:-for-local-use-only-never-for-real-orders}
    SMTP_URL: ${SMTP_URL:-smtp://mail:1025}
    MAIL_FROM: ${MAIL_FROM:-orders@example.com}
    # A worker answers the image's health check here. A server ignores it.
    WAYBILL_METRICS_PORT: '3000'
    # Passed on when set. Without an admin key, the first start makes one and shows it in the API's log.
    WAYBILL_ADMIN_KEY:
    WAYBILL_PREVIOUS_SECRETS:
    WAYBILL_LOG_LEVEL:
    WAYBILL_RATE_LIMIT:
    WAYBILL_POOL_SIZE:
    WAYBILL_CONFIG:
    WAYBILL_WEBHOOKS_ALLOW_PRIVATE:
    OIDC_ISSUER:
    OIDC_CLIENT_ID:
    OIDC_CLIENT_SECRET:
    OIDC_SESSION_SECONDS:
    OIDC_CONTACT:
    UPS_CLIENT_ID:
    UPS_CLIENT_SECRET:
    UPS_ACCOUNT:
    UPS_BASE_URL:
    WAREHOUSE_NAME:
    WAREHOUSE_COMPANY:
    WAREHOUSE_LINE1:
    WAREHOUSE_LINE2:
    WAREHOUSE_CITY:
    WAREHOUSE_REGION:
    WAREHOUSE_POSTAL_CODE:
    WAREHOUSE_COUNTRY:
    WAREHOUSE_PHONE:
    WAREHOUSE_TIME_ZONE:
    WAREHOUSE_READY_AT:
    WAREHOUSE_CUT_OFF_AT:
    WAREHOUSE_CLOSE_AT:
    WAREHOUSE_WORKING_DAYS:
    WAREHOUSE_HOLIDAYS:
    WAREHOUSE_BOXES:
    WAREHOUSE_DEFAULT_BOX:
    WAREHOUSE_CARRIER:
    WAYBILL_UNITS:
    WAYBILL_PAPER:
    WAYBILL_LABEL_FORMAT:
    WAYBILL_PUBLIC_URL:
    WAYBILL_TRACKING_URL:
    WAYBILL_TRACK_EVERY_SECONDS:
    UPS_SERVICE:
    UPS_INTERNATIONAL_SERVICE:
    UPS_TIMEOUT_SECONDS:
    UPS_DAILY_PICKUP:
    UPS_FREE_PICKUP:
    EASYPOST_API_KEY:
    EASYPOST_BASE_URL:
    EASYPOST_SERVICE:
    EASYPOST_INTERNATIONAL_SERVICE:
    EASYPOST_COLLECTING_CARRIERS:
    EASYPOST_TIMEOUT_SECONDS:
    CUSTOMS_HS_CODE:
    CUSTOMS_ORIGIN_COUNTRY:
    CUSTOMS_VALUE_IF_FREE:
    MAIL_ALERT_TO:
    MAIL_ALERT_EVERY_SECONDS:
    SHOPIFY_WEBHOOK_SECRET:
    SHOPIFY_REFERENCE_PREFIX:
    SHOPIFY_STORE_URL:
    SHOPIFY_ACCESS_TOKEN:
    SHOPIFY_CLIENT_ID:
    SHOPIFY_CLIENT_SECRET:
    SHOPIFY_HOLD_UNPAID:
    SHOPIFY_PLUGIN_FIELDS:
    SHOPIFY_TRACKING_MAIL:
    SHOPIFY_POLL_EVERY_SECONDS:
    SHOPIFY_POLL_BACK_DAYS:
    WOOCOMMERCE_WEBHOOK_SECRET:
    WOOCOMMERCE_REFERENCE_PREFIX:
    WOOCOMMERCE_URL:
    WOOCOMMERCE_CONSUMER_KEY:
    WOOCOMMERCE_CONSUMER_SECRET:
    WOOCOMMERCE_STATUSES:
    WOOCOMMERCE_HOLD_UNPAID:
    WOOCOMMERCE_PLUGIN_FIELDS:
    WOOCOMMERCE_TRACKING_MAIL:
    WOOCOMMERCE_POLL_EVERY_SECONDS:
    WOOCOMMERCE_POLL_BACK_DAYS:
    STRIPE_WEBHOOK_SECRET:

services:
  api:
    <<: *waybill
    command: [serve, --no-worker]
    ports: ['127.0.0.1:3000:3000']
    depends_on:
      postgres: { condition: service_healthy }

  worker:
    <<: *waybill
    command: [worker]
    depends_on:
      api: { condition: service_healthy }
      mail: { condition: service_healthy }

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: waybill
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-for-local-use-only}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      # Over TCP, because the image's set-up server answers on the socket before the real one starts.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=waybill]
      interval: 2s
      timeout: 3s
      retries: 30

  mail:
    image: axllent/mailpit:v1.20.4
    restart: unless-stopped
    ports: ['127.0.0.1:8025:8025']
    healthcheck:
      test: [CMD, wget, -qO-, 'http://127.0.0.1:8025/readyz']
      interval: 2s
      timeout: 3s
      retries: 30

volumes:
  postgres:
