# Headless: its name resolves to every ready gateway, and the senders balance among them.
# Behind a cluster IP, each sender's one connection would stay with one gateway.
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: otelcef, app.kubernetes.io/component: gateway}
  ports:
    - {name: otlp, port: 4317, targetPort: otlp}
