display_name: AutoRABIT Vault Receiver
type: autorabit_vault

status:
  disable_codecov_badge: true
  class: receiver
  stability:
    alpha: [logs]

tests:
  config:
    endpoint: http://127.0.0.1:0
    token: test

attributes:
  issue:
    description: The code in `parse.issues`.
    type: string
  outcome:
    description: How the attempt ended.
    type: string
    enum: [success, refused, unavailable, cut_short, too_large, bad_reply, storage_failed]

telemetry:
  metrics:
    autorabit_vault_downloads:
      enabled: true
      description: Number of attempts to read one day's log.
      stability: alpha
      unit: "{download}"
      attributes: [outcome]
      sum:
        value_type: int
        monotonic: true
    autorabit_vault_overdue_days:
      enabled: true
      description: Number of days that have ended everywhere and are not yet completely delivered.
      stability: alpha
      unit: "{day}"
      gauge:
        value_type: int
    autorabit_vault_parse_issues:
      enabled: true
      description: Number of issues found in the lines. The lines are delivered all the same.
      stability: alpha
      unit: "{issue}"
      attributes: [issue]
      sum:
        value_type: int
        monotonic: true
    autorabit_vault_rejected_events:
      enabled: true
      description: Number of events lost because the pipeline refused them with a permanent error.
      stability: alpha
      unit: "{event}"
      sum:
        value_type: int
        monotonic: true
