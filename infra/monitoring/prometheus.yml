global:
  scrape_interval: 15s

scrape_configs:
  - job_name: geopipeline
    authorization:
      credentials_file: /run/secrets/metrics_key
    # Compose answers a service's name with every one of its containers, so scaled workers are found.
    dns_sd_configs:
      - names: [ingestion, coordinator, worker, reporting]
        type: A
        port: 8080
