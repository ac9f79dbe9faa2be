# Copy env.example to .env and fill it in. Only the proxy is reachable from outside.
x-postgres: &postgres
  image: postgres:18
  restart: unless-stopped
  healthcheck:
    test: [CMD, pg_isready, -q, -h, 127.0.0.1]
    interval: 5s
    retries: 30

services:
  tailrace:
    build:
      context: ..
      dockerfile: deploy/Containerfile
    restart: unless-stopped
    stop_grace_period: 60s
    depends_on:
      database: {condition: service_healthy}
    environment:
      TAILRACE_DB_URL: jdbc:postgresql://database:5432/tailrace
      TAILRACE_DB_USER: tailrace
      TAILRACE_DB_PASSWORD: ${DATABASE_PASSWORD:?}
      TAILRACE_OIDC_URL: https://${LOGIN_HOST:?}/realms/tailrace
      TAILRACE_OIDC_CLIENT: tailrace
      TAILRACE_OIDC_SECRET: ${OIDC_SECRET:?}
      TAILRACE_METRICS_KEY: ${METRICS_KEY:-}
      TAILRACE_BEHIND_PROXY: "true"
      TAILRACE_LOG_JSON: "true"
      TAILRACE_LOG_REQUESTS: INFO
    volumes: ["data:/data", "keys:/keys"]

  database:
    <<: *postgres
    environment:
      POSTGRES_USER: tailrace
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    volumes: ["database:/var/lib/postgresql"]

  keycloak:
    image: keycloak/keycloak:26.7.3
    command: start --import-realm
    restart: unless-stopped
    depends_on:
      keycloak-database: {condition: service_healthy}
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://keycloak-database:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DATABASE_PASSWORD:?}
      KC_HOSTNAME: https://${LOGIN_HOST:?}
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      TAILRACE_URL: https://${TAILRACE_HOST:?}
      TAILRACE_OIDC_SECRET: ${OIDC_SECRET:?}
    volumes: ["./tailrace-realm.json:/opt/keycloak/data/import/tailrace-realm.json:ro"]

  keycloak-database:
    <<: *postgres
    environment:
      POSTGRES_USER: keycloak
      POSTGRES_PASSWORD: ${KEYCLOAK_DATABASE_PASSWORD:?}
    volumes: ["keycloak-database:/var/lib/postgresql"]

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      TAILRACE_HOST: ${TAILRACE_HOST:?}
      LOGIN_HOST: ${LOGIN_HOST:?}
    networks:
      default:
        # So that Tailrace reaches Keycloak by the name that browsers use.
        aliases: ["${LOGIN_HOST:?}"]
    volumes: ["./Caddyfile:/etc/caddy/Caddyfile:ro", "certificates:/data"]

volumes:
  certificates:
  data:
  database:
  keycloak-database:
  keys:
