apiVersion: apps/v1
kind: DaemonSet
metadata:
  name: agent
  labels: {app.kubernetes.io/name: otelcef, app.kubernetes.io/component: agent}
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: otelcef, app.kubernetes.io/component: agent}
  template:
    metadata:
      labels: {app.kubernetes.io/name: otelcef, app.kubernetes.io/component: agent}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "5516"}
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
        # Only root's user and group may read pod logs.
        supplementalGroups: [0]
        seccompProfile: {type: RuntimeDefault}
      # No address translation, so the agent sees each sender's own address.
      # Its ports are the node's, and therefore not those that another collector there would use.
      hostNetwork: true
      dnsPolicy: ClusterFirstWithHostNet
      tolerations:
        - operator: Exists
      initContainers:
        # The kubelet creates the folder as root:root with mode 0755, and fsGroup does not apply to a hostPath.
        # Its owner needs no capability to open it to the group.
        - name: open-state
          image: busybox:1.37
          command: [chmod, "0770", /var/lib/otelcef]
          resources:
            limits: {cpu: 100m, memory: 32Mi}
          securityContext:
            runAsNonRoot: false
            runAsUser: 0
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: state, mountPath: /var/lib/otelcef}
      containers:
        - name: collector
          image: otelcol-cef
          args:
            - --config=/etc/otelcef/common/config.yaml
            - --config=/etc/otelcef/input/config.yaml
            - --config=/etc/otelcef/output/config.yaml
            # Without this gate, file_log saves offsets of lines that have not reached the queue.
            - --feature-gates=stanza.synchronousLogEmitter
          envFrom:
            - configMapRef: {name: siem}
          env:
            - name: POD_IP
              valueFrom:
                fieldRef: {fieldPath: status.podIP}
            - {name: SYSLOG_ENDPOINT, value: "0.0.0.0:5514"}
            - {name: POD_LOGS_DIR, value: /var/log/pods}
            - {name: HEALTH_ENDPOINT, value: "[$(POD_IP)]:5515"}
            - {name: METRICS_PORT, value: "5516"}
            - {name: STATE_DIR, value: /var/lib/otelcef}
            - {name: OUTPUT_TLS_DIR, value: /etc/otelcef/output-tls}
            - {name: GOMEMLIMIT, value: 320MiB}
          ports:
            - {name: syslog-udp, containerPort: 5514, protocol: UDP}
            - {name: syslog-tcp, containerPort: 5514, protocol: TCP}
            - {name: health, containerPort: 5515}
            - {name: metrics, containerPort: 5516}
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
            - {name: pod-logs, mountPath: /var/log/pods, readOnly: true}
            - {name: state, mountPath: /var/lib/otelcef}
      volumes:
        - {name: common, configMap: {name: common}}
        - {name: input, configMap: {name: agent}}
        - {name: output, configMap: {name: to-siem}}
        - {name: output-tls, secret: {secretName: siem-tls}}
        - {name: pod-logs, hostPath: {path: /var/log/pods, type: Directory}}
        - {name: state, hostPath: {path: /var/lib/otelcef, type: DirectoryOrCreate}}
