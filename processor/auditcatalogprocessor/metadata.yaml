display_name: Audit Catalog Processor
type: audit_catalog

status:
  disable_codecov_badge: true
  class: processor
  stability:
    alpha: [logs]

attributes:
  catalog:
    description: The catalog that recognised the product, or `none`.
    type: string
  identified:
    description: Whether the catalog identified the event.
    type: bool

telemetry:
  metrics:
    audit_catalog_records:
      enabled: true
      description: Number of log records, by the catalog that recognised the product and by whether it knew the event.
      stability: alpha
      unit: "{record}"
      attributes: [catalog, identified]
      sum:
        value_type: int
        monotonic: true
