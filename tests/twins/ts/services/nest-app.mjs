// What the decorators of a Nest service do, for code that no compiler runs over.
import "reflect-metadata";
import { Controller, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";

/** Each route is `{ on, takes, types, run }`: the decorators of the method, those of its parameters, and their types. */
export function controllerOf(routes) {
  class Routes {}
  routes.forEach(({ on, takes = [], types = [], run }, at) => {
    const name = `route${at}`;
    Routes.prototype[name] = (...args) => run(...args);
    Reflect.defineMetadata("design:paramtypes", types, Routes.prototype, name);
    for (const [index, decorate] of takes.entries()) decorate(Routes.prototype, name, index);
    const descriptor = Object.getOwnPropertyDescriptor(Routes.prototype, name);
    for (const decorate of [on].flat()) decorate(Routes.prototype, name, descriptor);
  });
  Controller()(Routes);
  return Routes;
}

export function createApp(platform, routes, { configure, adapter, logger = false, bodyParser, ...metadata } = {}) {
  class App {
    configure = configure;
  }
  Module({ controllers: [controllerOf(routes)], ...metadata })(App);
  const server = platform === "fastify" ? new FastifyAdapter(adapter) : new ExpressAdapter();
  return NestFactory.create(App, server, { logger, abortOnError: false, ...(bodyParser === false && { bodyParser }) });
}

export async function ready(app) {
  await app.init();
  await app.getHttpAdapter().getInstance().ready?.();
  return app.getHttpServer();
}
