apiVersion: v1
kind: Namespace
metadata:
  name: otelcef
  labels:
    # The lower levels forbid the agent's hostNetwork and hostPath.
    pod-security.kubernetes.io/enforce: privileged
