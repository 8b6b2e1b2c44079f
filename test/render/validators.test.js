// Real validators that turn down a password.
import { inspect } from 'node:util';
import { setRedaction } from '@dendrolog/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logged } from '../formatters/formatters.js';
import { leakOf, secrets } from './secrets.js';

/** Each throws for any password. Where a validator can be asked to report the value, it is. */
const VALIDATORS = {
  async 'class-validator'(body) {
    const { MinLength, validateOrReject } = await import('class-validator');
    class SignUp {
      password = body.password;
    }
    MinLength(99)(SignUp.prototype, 'password');
    await validateOrReject(new SignUp());
  },
  async zod(body) {
    const { z } = await import('zod');
    z.object({
      user: z.object({
        password: z
          .string()
          .regex(/^a{8,}$/)
          .min(99),
      }),
    }).parse({ user: body }, { reportInput: true });
  },
  async Joi(body) {
    const { default: Joi } = await import('joi');
    await Joi.object({ password: Joi.string().pattern(/^a$/).min(99) }).validateAsync(body, {
      abortEarly: false,
    });
  },
  async "Joi's assert"(body) {
    const { default: Joi } = await import('joi');
    Joi.assert(body, Joi.object({ password: Joi.string().pattern(/^a$/) }));
  },
  async 'Ajv under Fastify'(body) {
    const app = (await import('fastify')).default({ ajv: { customOptions: { verbose: true } } });
    const schema = { body: { type: 'object', properties: { password: { type: 'string', minLength: 99 } } } };
    let failure;
    app.addHook('onError', async (_request, _reply, error) => void (failure = error));
    await app.post('/', { schema }, () => 'ok').inject({ method: 'POST', url: '/', body });
    throw failure;
  },
  async 'express-validator'(body) {
    const { check, validationResult } = await import('express-validator');
    const req = { body: { user: body } };
    await check('user.password').isLength({ min: 99 }).run(req);
    validationResult(req).throw();
  },
};

test.for(Object.keys(VALIDATORS))(
  '%s names the field, and does not show its value',
  { timeout: 60_000 },
  async (name) => {
    for (const password of fc.sample(secrets, {
      seed: name.length,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 5),
    })) {
      const error = await VALIDATORS[name]({ password }).then(expect.unreachable, (thrown) => thrown);
      const printed = inspect(error, { depth: 5 });
      const output = () => logged('refused', { err: error, issues: error.issues, printed });
      setRedaction(false);
      expect(leakOf(password, output().all), 'with masking off').toBeDefined();
      setRedaction(true);
      expect(leakOf(password, output().all), output().text).toBeUndefined();
      expect(logged('refused', { err: error }).text).toContain('password');
    }
  },
);
