# From the top of the repository: docker build -f app/Dockerfile -t baton-app .
FROM node:24-slim
WORKDIR /baton
COPY package.json ./
COPY app/start.js app/app.yml app/
COPY dist/app dist/app
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "app/start.js"]
