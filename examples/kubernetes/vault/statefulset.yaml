# One replica: each further one would repeat every event.
# Unlike a Deployment, a StatefulSet never runs the old pod and the new one at once.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: vault
  labels: {app.kubernetes.io/name: otelcef, app.kubernetes.io/component: vault}
spec:
  replicas: 1
  serviceName: vault
  selector:
    matchLabels: {app.kubernetes.io/name: otelcef, app.kubernetes.io/component: vault}
  template:
    metadata:
      labels: {app.kubernetes.io/name: otelcef, app.kubernetes.io/component: vault}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "8888"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # Longer than the receiver's and the exporter's drain_timeout together.
      terminationGracePeriodSeconds: 60
      nodeSelector: {kubernetes.io/os: linux}
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: collector
          image: otelcol-cef
          args:
            - --config=/etc/otelcef/common/config.yaml
            - --config=/etc/otelcef/input/config.yaml
            - --config=/etc/otelcef/output/config.yaml
          envFrom:
            - configMapRef: {name: siem}
            - configMapRef: {name: vault-api}
            - secretRef: {name: vault-credentials}
          env:
            - name: POD_IP
              valueFrom:
                fieldRef: {fieldPath: status.podIP}
            - {name: HEALTH_ENDPOINT, value: "[$(POD_IP)]:13133"}
            - {name: METRICS_PORT, value: "8888"}
            - {name: STATE_DIR, value: /var/lib/otelcef}
            - {name: OUTPUT_TLS_DIR, value: /etc/otelcef/output-tls}
            - {name: GOMEMLIMIT, value: 320MiB}
          ports:
            - {name: health, containerPort: 13133}
            - {name: metrics, containerPort: 8888}
          readinessProbe:
            httpGet: {path: /, port: health}
          livenessProbe:
            httpGet: {path: /, port: health}
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: {cpu: 100m, memory: 512Mi}
            limits: {cpu: "2", memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: common, mountPath: /etc/otelcef/common, readOnly: true}
            - {name: input, mountPath: /etc/otelcef/input, readOnly: true}
            - {name: output, mountPath: /etc/otelcef/output, readOnly: true}
            - {name: output-tls, mountPath: /etc/otelcef/output-tls, readOnly: true}
            - {name: state, mountPath: /var/lib/otelcef}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: common, configMap: {name: common}}
        - {name: input, configMap: {name: vault}}
        - {name: output, configMap: {name: to-siem}}
        - {name: output-tls, secret: {secretName: siem-tls}}
        # In zip mode, a download is kept here while it is read.
        - {name: tmp, emptyDir: {sizeLimit: 2Gi}}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 4Gi}
