# Adds gateways that own the SIEM connections, and sends the other pods' events to them.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - statefulset.yaml
  - service.yaml
  - disruption-budget.yaml

configMapGenerator:
  - name: gateway
    files: [config.yaml]
  - name: to-gateway
    files: [config.yaml=to-gateway.yaml]

patches:
  - path: sender-patch.yaml
    target:
      labelSelector: app.kubernetes.io/component in (agent, vault)
