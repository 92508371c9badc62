import { found } from '../server/http.js';
import { annotationShape, checkRunShape } from '../shapes/check-run.js';
import { installedApp } from './access.js';
import { commitOf } from './contents.js';
import { type Call, created, type Endpoints, fits, ok, page } from './endpoint.js';

const checkOf = ({ host, params }: Call) =>
  found(host.app?.checks.of(host).find(({ id }) => fits(params.check_run_id, id)));

export const checkEndpoints: Endpoints = {
  'checks/create': {
    needs: ['checks:write'],
    handle(call) {
      const app = installedApp(call);
      return created(checkRunShape(call.host, app, app.checks.create(call.host, call.body)));
    },
  },

  'checks/update': {
    needs: ['checks:write'],
    handle(call) {
      const app = installedApp(call);
      app.checks.update(checkOf(call), call.body);
      return ok(checkRunShape(call.host, app, checkOf(call)));
    },
  },

  'checks/get': {
    needs: ['checks:read'],
    handle: (call) => ok(checkRunShape(call.host, found(call.host.app), checkOf(call))),
  },

  'checks/list-annotations': {
    needs: ['checks:read'],
    handle(call) {
      const check = checkOf(call);
      return page(call, check.annotations, (annotation) => annotationShape(call.host, check, annotation));
    },
  },

  'checks/list-for-ref': {
    needs: ['checks:read'],
    handle(call) {
      const { host, params, query } = call;
      const sha = commitOf(host, params.ref, 422);
      const all = host.app?.checks.of(host).filter(({ head_sha }) => head_sha === sha) ?? [];
      const latest = [...new Map(all.map((check) => [check.name, check])).values()];
      const checks = (query.filter === 'all' ? all : latest).filter(
        ({ name, status }) =>
          fits(query.check_name, name) && fits(query.status, status) && fits(query.app_id, host.app?.id),
      );
      return page(call, checks.reverse(), (check) => checkRunShape(host, found(host.app), check), 'check_runs');
    },
  },
};
