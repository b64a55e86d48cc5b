# Swaps a pod's output, and with it the SIEM's key for one that only the gateways accept.
# The patch's target selects the workloads; the kind and name here are not used.
apiVersion: apps/v1
kind: DaemonSet
metadata:
  name: sender
spec:
  template:
    spec:
      containers:
        - name: collector
          env:
            - {name: GATEWAY_ENDPOINT, value: "dns:///gateway.otelcef.svc:4317"}
      volumes:
        - {name: output, configMap: {name: to-gateway}}
        - {name: output-tls, secret: {secretName: gateway-client-tls}}
