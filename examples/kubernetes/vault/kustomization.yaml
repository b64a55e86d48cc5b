# Adds a pod that polls AutoRABIT Vault.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - statefulset.yaml

configMapGenerator:
  - name: vault-api
    literals:
      - VAULT_ENDPOINT=https://vault.example.com
  - name: vault
    files: [config.yaml]
