# Three gateways that share their exchanges through Redis. Push the image of deploy/Dockerfile, name it below, then:
#   kubectl create secret generic vista --from-literal=admin-token="$(openssl rand -hex 16)" \
#     --from-literal=redis-password="$(openssl rand -hex 16)"
#   kubectl apply -f deploy/kubernetes.yml
apiVersion: v1
kind: ConfigMap
metadata: { name: vista }
data:
  vista.json: |
    { "Vista": { "Strip": "off" } }
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: vista }
spec:
  replicas: 3
  selector:
    matchLabels: { app: vista }
  template:
    metadata:
      labels: { app: vista }
      annotations: { prometheus.io/scrape: "true", prometheus.io/port: "5150", prometheus.io/path: /vista/metrics }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # Longer than Vista:ShutdownTimeout, so that running streams finish.
      terminationGracePeriodSeconds: 620
      containers:
        - name: vista
          image: vista:0.1.0
          args: [serve, --config, /etc/vista/vista.json]
          ports: [{ name: http, containerPort: 5150 }]
          env:
            - { name: Vista__AdminToken, valueFrom: { secretKeyRef: { name: vista, key: admin-token } } }
            - { name: REDIS_PASSWORD, valueFrom: { secretKeyRef: { name: vista, key: redis-password } } }
            - { name: Vista__Store__Redis, value: "vista-redis:6379,password=$(REDIS_PASSWORD)" }
          readinessProbe:
            httpGet: { path: /vista/health, port: http }
          livenessProbe:
            httpGet: { path: /vista/health, port: http }
            timeoutSeconds: 5
          lifecycle:
            # The pod keeps listening until the service has stopped sending it calls.
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 1536Mi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: config, mountPath: /etc/vista }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: config, configMap: { name: vista } }
        - { name: tmp, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata: { name: vista }
spec:
  selector: { app: vista }
  ports: [{ name: http, port: 5150 }]
---
apiVersion: apps/v1
kind: Deployment
metadata: { name: vista-redis }
spec:
  selector:
    matchLabels: { app: vista-redis }
  template:
    metadata:
      labels: { app: vista-redis }
    spec:
      automountServiceAccountToken: false
      containers:
        - name: redis
          image: redis:7.2-alpine
          # No snapshots: prompts never reach a disk.
          args: [--save, "", --maxmemory, 192mb, --maxmemory-policy, volatile-ttl, --requirepass, $(REDIS_PASSWORD)]
          env:
            - { name: REDIS_PASSWORD, valueFrom: { secretKeyRef: { name: vista, key: redis-password } } }
          resources:
            limits: { memory: 256Mi }
---
apiVersion: v1
kind: Service
metadata: { name: vista-redis }
spec:
  selector: { app: vista-redis }
  ports: [{ port: 6379 }]
