# The four services with their servers. Put the secrets into .env first: see docs/operations.md.
name: geopipeline

x-service: &service
  image: geopipeline:local
  build: { context: ., dockerfile: infra/Dockerfile }
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    GEOPIPELINE_BROKER: amqp://geopipeline:${RABBITMQ_PASSWORD:?set it in .env}@rabbitmq:5672/
    GEOPIPELINE_DATABASE: Host=postgres;Port=5432;Database=geopipeline;Username=geopipeline;Password=${POSTGRES_PASSWORD:?set it in .env}
    GEOPIPELINE_S3_ENDPOINT: http://s3:8333
    GEOPIPELINE_S3_REGION: us-east-1
    GEOPIPELINE_S3_BUCKET: geopipeline
    GEOPIPELINE_S3_ACCESS_KEY: ${S3_ACCESS_KEY:?set it in .env}
    GEOPIPELINE_S3_SECRET_KEY: ${S3_SECRET_KEY:?set it in .env}
    GEOPIPELINE_ADMIN_KEY: ${GEOPIPELINE_ADMIN_KEY:?set it in .env}
    OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}
  depends_on:
    rabbitmq: { condition: service_healthy }
    postgres: { condition: service_healthy }
    s3: { condition: service_healthy }
  healthcheck:
    # The image has no curl.
    test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
    interval: 10s
    timeout: 8s
    retries: 6
    start_period: 30s

services:
  ingestion:
    <<: *service
    command: [serve, --role, ingestion, --urls, "http://0.0.0.0:8080"]
    ports: ["127.0.0.1:5080:8080"]
  coordinator:
    <<: *service
    command: [serve, --role, coordinator, --urls, "http://0.0.0.0:8080"]
  worker:
    <<: *service
    command: [serve, --role, worker, --urls, "http://0.0.0.0:8080"]
  reporting:
    <<: *service
    command: [serve, --role, reporting, --urls, "http://0.0.0.0:8080"]
    ports: ["127.0.0.1:5081:8080"]

  rabbitmq:
    image: rabbitmq:4.3
    # The node is named after its host, and finds its queues only under that name.
    hostname: rabbitmq
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: geopipeline
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?set it in .env}
    ports: ["127.0.0.1:5672:5672"]
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      # As root, a check that ran before the server would create an Erlang cookie that the server cannot read.
      test: [CMD, gosu, rabbitmq, rabbitmq-diagnostics, -q, check_port_connectivity]
      interval: 10s
      timeout: 10s
      retries: 12
  postgres:
    image: postgres:15
    restart: unless-stopped
    command: [postgres, -c, max_connections=400]
    environment:
      POSTGRES_USER: geopipeline
      POSTGRES_DB: geopipeline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, geopipeline]
      interval: 5s
      retries: 12
  s3:
    image: chrislusf/seaweedfs:4.44
    restart: unless-stopped
    command: [mini, -dir=/data, -master.telemetry=false]
    environment:
      # Without keys it admits everyone.
      AWS_ACCESS_KEY_ID: ${S3_ACCESS_KEY:?set it in .env}
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:?set it in .env}
      S3_BUCKET: geopipeline
    volumes: ["s3:/data"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8333/healthz"]
      interval: 5s
      retries: 24

  prometheus:
    profiles: [monitoring]
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./infra/monitoring/prometheus.yml:/etc/prometheus/prometheus.yml:ro", "prometheus:/prometheus"]
    secrets: [metrics_key]
  jaeger:
    profiles: [monitoring]
    image: jaegertracing/jaeger:2.10.0
    restart: unless-stopped
    ports: ["127.0.0.1:16686:16686"]

secrets:
  metrics_key: { environment: GEOPIPELINE_METRICS_KEY }

volumes:
  rabbitmq:
  postgres:
  s3:
  prometheus:
